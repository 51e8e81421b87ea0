// A continued run starts in the middle of its parent's root. To compare the two, it is given the parent's beginning.
import type { EventOf } from '../runs/events';
import type { RunHeader } from '../runs/header';
import { provingCall, type Measurement, type ProvingCall } from './measurement';
import type { RunProgress } from './samples';

interface Spent {
  seconds: number;
  labels: number;
}

export interface RootRound extends Spent {
  round: number;
  call: ProvingCall | null;
}

export function rootRound(event: EventOf<'round'>): RootRound {
  return { round: event.round, seconds: event.t, labels: event.work.labels, call: provingCall(event) };
}

export interface SavedRun {
  file: string;
  header: RunHeader;
  /** Equal for equal instances. */
  digest: string;
  progress: RunProgress;
  rounds: RootRound[];
}

export function isParentOf(child: SavedRun, run: SavedRun): boolean {
  const { parent } = child.header;
  // A parent is older than its child, which also rules out a circle of damaged files.
  const older = run.header.startedAt < child.header.startedAt;
  return older && run.header.startedAt === parent?.startedAt && run.digest === child.digest;
}

/** What its ancestors had spent when it began. `since` names the place where their files end, if they do. */
function startOf(run: SavedRun, known: SavedRun[]): Spent & { since: string | null } {
  const { parent } = run.header;
  if (!parent) return { seconds: 0, labels: 0, since: null };
  const found = known.find((other) => isParentOf(run, other));
  const fork = found?.rounds.find(({ round }) => round === parent.round);
  if (!found || !fork) return { seconds: 0, labels: 0, since: `${parent.startedAt} ${parent.round}` };
  const { seconds, labels, since } = startOf(found, known);
  return { seconds: seconds + fork.seconds, labels: labels + fork.labels, since };
}

/** The progress of each compared run, counted from the start of its first ancestor among `known`. */
export function withBeginnings(compared: SavedRun[], known: SavedRun[]): RunProgress[] {
  const starts = compared.map((run) => startOf(run, known));
  return compared.map((run, index) => {
    const { seconds, labels, since } = starts[index];
    const startLost = since !== null && starts.some((other) => other.since !== since);
    const forkRounds = [run, ...compared.filter((child) => isParentOf(child, run))].map(
      ({ header }) => header.parent?.round,
    );
    const forks = (rung: number): Measurement['forks'] => {
      const [after, upTo] = [run.progress.rungs[rung - 1]?.round ?? -1, run.progress.rungs[rung].round ?? -1];
      const own = run.rounds.filter(({ round }) => forkRounds.includes(round) && round > after && round <= upTo);
      return Object.fromEntries(own.flatMap(({ round, call }) => (call ? [[round, call]] : [])));
    };
    const { rungs, result } = run.progress;
    return {
      ...run.progress,
      result: result && { ...result, seconds: seconds + result.seconds },
      rungs: rungs.map((rung, at) => ({
        ...rung,
        seconds: seconds + rung.seconds,
        labels: labels + rung.labels,
        curve: rung.curve.map(([t, made, bound]) => [seconds + t, labels + made, bound]),
        forks: forks(at),
        startLost,
      })),
    };
  });
}
