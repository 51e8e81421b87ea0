import type { Parent } from '../../../src/runs/continuation';
import {
  allPoints,
  firstRound,
  type Iteration,
  type Moment,
  type RoundSummary,
  type RunState,
} from '../../../src/runs/state';
import { formatCompact, formatCount } from '../../shared/format';

export type AxisKind = 'round' | 'time' | 'labels';
export type Scope = 'root' | 'all';

/** The part of the run that the Overview shows, placed along its one horizontal axis. */
export interface Axis {
  kind: AxisKind;
  scope: Scope;
  min: number;
  max: number;
  rounds: (RoundSummary & { x: number })[];
  iterations: (Iteration & { x: number })[];
  /** Of a continued run: the rounds of its parent's root, where this axis has a place for them. */
  parent: (Parent['rounds'][number] & { x: number })[];
  place(moment: Moment): number;
}

export function momentOf({ round, t, work }: Pick<RoundSummary, 'round' | 't' | 'work'>): Moment {
  return { round, t, labels: work.labels };
}

export function buildAxis(state: RunState, kind: AxisKind, scope: Scope): Axis {
  const place = (moment: Moment): number =>
    kind === 'time' ? moment.t : kind === 'round' ? moment.round : moment.labels;
  const keptRounds = scope === 'root' ? state.rounds.root.points : allPoints(state.rounds);
  const keptIterations = scope === 'root' ? state.iterations.root.points : allPoints(state.iterations);
  const rounds = keptRounds.map((round) => ({ ...round, x: place(momentOf(round)) }));
  const iterations =
    kind === 'round' ? spread(keptIterations) : keptIterations.map((one) => ({ ...one, x: place(one) }));

  const reachesNow = scope === 'all' || state.phase !== 'search';
  const now = reachesNow ? place({ round: 0, t: state.t, labels: state.work.labels }) : 0;
  const parent = placeParent(state, kind);
  const max = Math.max(now, ...[rounds, iterations, parent].map((points) => points.at(-1)?.x ?? 0)) || 1;
  // What the two runs have in common takes at most half of the axis.
  const first = firstRound(state);
  const min = kind === 'round' ? Math.max(0, first - Math.max(2, Math.ceil(max - first))) : 0;
  return { kind, scope, min, max, rounds, iterations, parent, place };
}

/** The child's clock starts anew, so the parent's is set to agree with it in the round where they part. */
function placeParent({ header: { parent }, rounds }: RunState, kind: AxisKind): Axis['parent'] {
  if (!parent || kind === 'labels') return [];
  if (kind === 'round') return parent.rounds.map((round) => ({ ...round, x: round.round }));
  const later = parent.rounds.filter(({ round }) => round >= parent.round);
  const [ours] = rounds.root.points;
  return ours ? later.map((round) => ({ ...round, x: round.t - later[0].t + ours.t })) : [];
}

/** Spaces the iterations that work towards round r evenly between r − 1 and r. */
function spread(iterations: Iteration[]): Axis['iterations'] {
  const totals = new Map<number, number>();
  const ranks = iterations.map(({ round }) => totals.set(round, (totals.get(round) ?? 0) + 1).get(round)!);
  return iterations.map((one, index) => ({ ...one, x: one.round - 1 + ranks[index] / totals.get(one.round)! }));
}

export function nearestRound({ rounds }: Axis, x: number): Axis['rounds'][number] | null {
  if (rounds.length === 0) return null;
  return rounds.reduce((best, round) => (Math.abs(round.x - x) <= Math.abs(best.x - x) ? round : best));
}

export function formatTick(kind: AxisKind, x: number): string {
  if (kind === 'round') return Number.isInteger(x) && x >= 0 ? formatCount(x) : '';
  return kind === 'time' ? formatSecondsTick(x) : formatCompact(x);
}

/** Ticks fall on round numbers of seconds, which would be odd numbers of minutes. */
export function formatSecondsTick(seconds: number): string {
  if (seconds > 0 && seconds < 0.1) return `${Number((1000 * seconds).toPrecision(6))} ms`;
  return `${Number(seconds.toPrecision(8))} s`;
}
