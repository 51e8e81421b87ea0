import { useEffect, useReducer, useRef, useState } from 'preact/hooks';
import { inspectorUpdateSchema, type InspectorRequest } from '../../src/messages/inspectorMessages';
import type { RoundDetail } from '../../src/runs/state';
import type { Channel } from '../dashboard/tabProps';
import { applyUpdate, findingsOf, NO_FINDINGS, type Findings } from './findings';

/** Between analyses of a live run, whose solver should have the machine. */
const FOLLOW_PAUSE_MS = 800;

export function ask(channel: Channel, payload: InspectorRequest): void {
  channel.post({ type: 'inspector', payload });
}

/**
 * Has the host analyse the round, and the cut if there is one. A live run may outpace the analysis, so while
 * `following` one, `shown` is the latest round that has been analysed.
 */
export function useFindings(
  channel: Channel,
  detail: RoundDetail | null,
  cut: number | null,
  following: boolean,
): { findings: Findings; shown: RoundDetail | null } {
  const [findings, dispatch] = useReducer(applyUpdate, NO_FINDINGS);
  useEffect(() => {
    const stopListening = channel.onInspector((payload) => {
      const parsed = inspectorUpdateSchema.safeParse(payload);
      if (parsed.success) dispatch(parsed.data);
    });
    return () => {
      stopListening();
      ask(channel, { type: 'hide' });
    };
  }, [channel]);

  const [followed, setFollowed] = useState<RoundDetail | null>(null);
  const asked = following ? (followed ?? detail) : detail;
  const round = asked?.round.round;
  const { report, unavailable } = findingsOf(findings, round ?? -1);
  const settled = Boolean(report ?? unavailable);
  const latest = useRef({ detail, analysed: asked });
  latest.current = { detail, analysed: settled || !following ? asked : (latest.current.analysed ?? asked) };

  const behind = round !== detail?.round.round;
  useEffect(() => {
    setFollowed(following ? asked : null);
    if (!following || !settled || !behind) return;
    const timer = setTimeout(() => setFollowed(latest.current.detail), FOLLOW_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [following, round, settled, behind]);
  useEffect(() => {
    if (round !== undefined) ask(channel, { type: 'show', round, cut, following });
  }, [channel, round, cut, following]);
  return { findings, shown: latest.current.analysed };
}
