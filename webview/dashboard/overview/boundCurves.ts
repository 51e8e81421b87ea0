import { finalRootBound, type RunState } from '../../../src/runs/state';
import type { Range } from '../../shared/chart/Chart';
import type { Axis } from './axis';
import type { Point } from './series';

/** What the Bound chart draws. */
export interface BoundCurves {
  root: Point[];
  /** The root's last word, at the end of its work. Empty until it has finished. */
  final: Point[];
  parent: Point[];
  lp: Point[];
  best: Point[];
  /** The run's lower bound, where the root's rounds do not tell its story: before there are two, and in the tree. */
  proven: Point[];
  rollbacks: Point[];
}

/** Early Lagrangian bounds further below the LP than this share of its value would flatten all else. */
const DEEPEST = 0.1;
/** A safe bound lies a hair under the cost that it proves, which is nothing to zoom in on. */
const FLAT = 1e-8;

export function boundCurves(state: RunState, axis: Axis): BoundCurves {
  const root = axis.rounds.filter(({ node }) => node === 0).map(({ x, bound }) => ({ x, y: bound }));
  const lp = axis.iterations.filter(({ node }) => node === 0).map(({ x, lpValue }) => ({ x, y: lpValue }));
  const solutions = state.solutions.points.map((one) => ({ x: axis.place(one), y: one.cost }));
  const bounds = state.bounds.points.map((one) => ({ x: axis.place(one), y: one.lowerBound }));
  const searching = axis.scope === 'all' && state.rounds.tree.seen > 0;
  const proven = searching || (root.length < 2 && axis.kind === 'time') ? steps(bounds, axis) : [];
  // A rollback is marked on the curve of its time: the root's, or the lower bound's in the tree.
  const rollbacks = state.rollbacks.points.flatMap((rollback) => {
    const x = axis.place(rollback);
    const under = (rollback.node === 0 ? root : proven).findLast((point) => point.x <= x);
    return under ? [{ x, y: under.y }] : [];
  });
  const finalBound = finalRootBound(state);
  const end = Math.max(root.at(-1)?.x ?? 0, lp.at(-1)?.x ?? axis.max);
  const final = finalBound === null ? [] : [{ x: end, y: finalBound }];
  const parent = axis.parent.filter(({ x }) => x >= axis.min).map(({ x, bound }) => ({ x, y: bound }));
  return { root, final, parent, lp, best: steps(solutions, axis), proven, rollbacks };
}

/** A value that holds until its next change, drawn to the end of the axis. */
function steps(changes: Point[], { max }: Axis): Point[] {
  const shown = changes.filter(({ x }, index) => x <= max && x !== changes[index + 1]?.x);
  return shown.length === 0 ? [] : [...shown, { x: max, y: shown[shown.length - 1].y }];
}

/** From the lowest bound in sight to the best solution: early LP values and solutions lie far above all that matters. */
export function verticalRange(curves: BoundCurves, range: Range | null): { min?: number; max?: number } {
  const { root, final, parent, proven, best } = curves;
  const bounds =
    root.length + parent.length > 1 ? [...root, ...parent, ...final, ...proven.slice(-1)] : firstRound(curves);
  const inSight = bounds.filter(({ x }) => !range || (x >= range[0] && x <= range[1]));
  const floor = inSight.length > 0 ? inSight : bounds;
  if (floor.length === 0) return {};
  // A solution found at the very end has no line yet, so the one before it stays in sight.
  const drawn = best.filter(({ x }) => x < best[best.length - 1].x).slice(-1);
  const values = [...floor, ...drawn, ...best.slice(-1)].map(({ y }) => y);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const flat = high - low <= FLAT * Math.abs(high);
  const margin = flat ? 0.01 * Math.abs(high) || 1 : 0.1 * (high - low);
  return { min: low - margin, max: high + margin };
}

/** Within one round the story is column generation: the LP comes down and the proven bound comes up to meet it. */
function firstRound({ root, final, lp, proven, best }: BoundCurves): Point[] {
  const latest = (lp.at(-1) ?? best.at(-1) ?? proven.at(-1))?.y ?? 0;
  const near = ({ y }: Point): boolean => Math.abs(y - latest) <= DEEPEST * Math.abs(latest);
  return [...root, ...final, ...lp.filter(near), ...proven.filter(near), ...best.filter(near)];
}
