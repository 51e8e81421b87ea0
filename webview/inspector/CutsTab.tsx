import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { cutRows } from '../../src/sentences/bargains';
import { latestPoint } from '../../src/runs/state';
import { whyNotContinue } from '../dashboard/continuable';
import { NothingToInspect } from '../dashboard/NothingToInspect';
import { obstacleToInspector } from '../dashboard/obstacle';
import type { TabProps } from '../dashboard/tabProps';
import { usePersistentState } from '../shared/host';
import { Empty } from '../shared/layout';
import { useSize } from '../shared/useSize';
import { CutInspector } from './cut/CutInspector';
import { SeveralCuts } from './cut/SeveralCuts';
import './figures.css';
import { findingsOf } from './findings';
import './inspector.css';
import { BargainChart } from './round/BargainChart';
import { BlameMap } from './round/BlameMap';
import { CutsTable } from './round/CutsTable';
import { Families } from './round/Families';
import { Suggestions } from './round/Suggestions';
import { Totals } from './round/Totals';
import type { Scene } from './scene';
import { ask, useFindings } from './useFindings';

/** From this width the inspector stands beside the table. */
const WIDE = 980;

export function CutsTab(props: TabProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const wide = useSize(box).width >= WIDE;
  return (
    <div ref={box} class={`cuts${wide ? ' wide' : ''}`}>
      <Cuts {...props} wide={wide} />
    </div>
  );
}

function Cuts({
  state,
  live,
  round,
  detail,
  loading,
  onPickRound,
  channel,
  wide,
}: TabProps & { wide: boolean }): VNode {
  const [chosen, setChosen] = usePersistentState<number[]>('cuts.selected', []);
  const [filter, setFilter] = usePersistentState('cuts.filter', '');
  const [held, setHeld] = useState(chosen.length > 0 ? round : null);
  const inspector = useRef<HTMLDivElement>(null);
  const following = live && round === latestPoint(state.rounds)?.round && round !== held;
  const selected = following ? [] : chosen;
  // The round before stays while the next is read, so that stepping through rounds neither flickers nor loses the focus.
  const read = useRef(detail);
  if (!loading) read.current = detail;
  const { findings, shown } = useFindings(channel, read.current, selected.length === 1 ? selected[0] : null, following);
  const found = findingsOf(findings, shown?.round.round ?? -1);

  const rows = useMemo(() => {
    const blames = found.report ? new Map(found.report.cuts.map(({ id, blame }) => [id, blame])) : null;
    return shown ? cutRows(shown.round, { blames, estimates: found.estimates, results: found.results }) : [];
  }, [shown?.round, found.report, found.estimates, found.results]);

  const [reveals, setReveals] = useState(0);
  useEffect(() => {
    if (reveals === 0) return;
    inspector.current?.focus({ preventScroll: true });
    inspector.current?.firstElementChild?.scrollIntoView({ block: 'start' });
  }, [reveals]);

  const obstacle = obstacleToInspector(state, live);
  if (obstacle && rows.length === 0) return <NothingToInspect obstacle={obstacle} channel={channel} />;
  if (!shown && loading) return <Empty icon="loading">Reading round {round}…</Empty>;
  if (!shown) return <Empty title={`The run file does not have round ${round}`} />;

  const hold = (): void => {
    setHeld(shown.round.round);
    if (live) onPickRound(shown.round.round);
  };
  const scene: Scene = {
    state,
    round: shown.round,
    rows,
    found,
    findings,
    following,
    wide,
    whyNotContinue: whyNotContinue(state, shown.round),
    hold,
    pickRound: onPickRound,
    select(ids) {
      setChosen(ids);
      if (ids.length > 0) hold();
    },
    inspect(ids) {
      // The table scrolls to the last.
      const blames = new Map(rows.map(({ id, blame }) => [id, blame ?? 0]));
      scene.select(ids.toSorted((a, b) => blames.get(a)! - blames.get(b)!));
      setReveals(reveals + 1);
    },
    continueWith: (changes) => channel.post({ type: 'continue', round: shown.round.round, changes }),
    ask: (request) => ask(channel, request),
    revealCustomer: (customer) => channel.post({ type: 'reveal-customer', customer }),
  };
  const ids = new Set(selected);
  const cuts = rows.filter(({ id }) => ids.has(id));
  return (
    <>
      <div class="cuts-round">
        {obstacle ? <NothingToInspect obstacle={obstacle} channel={channel} compact /> : <Totals scene={scene} />}
        <Suggestions scene={scene} />
        <CutsTable
          scene={scene}
          selected={selected}
          filter={filter}
          onFilter={setFilter}
          onActivate={() => setReveals(reveals + 1)}
          maxRows={wide ? undefined : 7}
        />
      </div>
      <div ref={inspector} class="cuts-inspector" tabIndex={-1}>
        {selected.length === 1 && cuts.length === 1 ? (
          <CutInspector scene={scene} cut={cuts[0]} />
        ) : (
          cuts.length > 0 && <SeveralCuts scene={scene} cuts={cuts} />
        )}
        <BargainChart scene={scene} selected={cuts} />
        {cuts.length === 0 && (
          <>
            <Families scene={scene} />
            <BlameMap scene={scene} absent={selected} onCustomer={(customer) => setFilter(String(customer))} />
          </>
        )}
      </div>
    </>
  );
}
