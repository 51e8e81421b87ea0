import type { Runtime } from '../base/runtime';
import { EDGE_SPACE, edgeRoot } from '../edges/edgeSpace';
import { affordableEffort, foretoldEffort } from '../edges/forecast';
import { Master } from '../master/master';
import type { Run } from '../node/run';
import type { SearchState } from '../tree/searchState';
import { ROOT, Tree, type OnSafePoint } from '../tree/tree';

/** The search gets this share of its effort whatever is foretold. */
const ADVANCE = 0.02;

/** Returns whether no solution of interest is left. Otherwise it has at least raised the bound, and the routes begin anew. */
export function searchEdges(run: Run, runtime: Runtime, state: SearchState, onSafePoint: OnSafePoint): boolean {
  const { network, monitor, policy, bounds, pricer } = run;
  const { ledger } = monitor;
  const master = new Master(network, runtime, monitor, policy.lp, bounds, EDGE_SPACE.formulation);
  const tree = new Tree({ ...run, master }, EDGE_SPACE, state, onSafePoint);
  if (state.stage === 'start') {
    state.stage = 'edges';
    monitor.emit({ type: 'phase', phase: 'edges' });
    tree.enqueue(tree.opened(ROOT, edgeRoot(network)));
  }
  let complete: boolean;
  try {
    complete = tree.exhaust({
      givesUp: (bound) => ledger.effort > ADVANCE * affordableEffort(run) && !isPromising(run, state, bound),
      onSolved({ id }, { bound }) {
        if (id === 0) [state.rootBound, state.rootEffort] = [Math.min(bound, bounds.upper), ledger.effort];
      },
    });
  } finally {
    master.dispose();
  }
  if (complete) tree.raise(bounds.upper);
  const { solved: nodes, rootBound } = state;
  const outcome = complete ? 'complete' : 'abandoned';
  monitor.emit({ type: 'edge-search', outcome, nodes, rootBound, bound: bounds.lower });
  if (complete) return true;
  // The limits of the routes' parts grow with the effort, and mean their own.
  [state.stage, state.solved, state.issued.nodes, state.rootBound] = ['start', 0, 1, null];
  [ledger.effort, pricer.bytesElsewhere] = [0, 0];
  return false;
}

/** Whether the whole search is foretold to take no more than it is worth, now that its lowest bound is this. */
export function isPromising(run: Run, { rootBound, rootEffort }: SearchState, bound: number): boolean {
  if (rootBound === null) return true;
  const target = Math.min(run.bounds.pruningLevel, 1.1 * rootBound);
  const closedShare = target > rootBound ? Math.max(0, Math.min(1, (bound - rootBound) / (target - rootBound))) : 0;
  return foretoldEffort(rootEffort, run.monitor.ledger.effort, closedShare) <= affordableEffort(run);
}
