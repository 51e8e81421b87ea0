import { checkSolution } from '../problem/checker';
import { InputError } from '../problem/inputError';
import { customerCount, type Problem, type Route } from '../problem/instance';
import { MAX_SOLVE_CUSTOMERS } from '../problem/limits';
import type { SolveOptions } from '../options/options';
import type { RunResult } from '../runs/records';
import { EdgeSearch } from './edges/edgeSearch';
import type { Environment } from './environment';
import { evidentInfeasibility } from './infeasibility';
import { Interruption, NumericalFailure } from './interruption';
import { microseconds } from './monitor';
import { buildNetwork } from './network';
import { KernelOverflow } from './kernelHost';
import { savedFault } from './saved/savedFault';
import type { SavedSearch } from './saved/savedSearch';
import { createContext, type Context } from './search/context';
import { Primal } from './search/primal';
import { Tree } from './search/tree';

type Ending = Pick<RunResult, 'status' | 'reason'>;

interface Parts {
  primal: Primal;
  edges: EdgeSearch;
  tree: Tree;
}

const INTERRUPTED: Record<Interruption['status'], string> = {
  stopped: 'Stopped on request.',
  'time-limit': 'The time limit was reached.',
  'memory-limit': 'The memory limit was reached.',
};

/** Branch-cut-and-price. Throws an InputError before its first event, or ends with an `end` event. */
export function solve(
  problem: Problem,
  options: SolveOptions,
  environment: Environment,
  initial?: Route[],
  saved?: SavedSearch,
): RunResult {
  checkInput(problem, initial, saved);
  const context = createContext(problem, options, environment, saved);
  const { bounds, monitor, master } = context;
  const primal = new Primal(context);
  const tree = new Tree(context, primal);
  const edges = new EdgeSearch(context, environment);
  let ending: Ending;
  try {
    ending = prove(context, { primal, edges, tree }, initial);
  } catch (error) {
    primal.collect();
    if (error instanceof Interruption) ending = { status: error.status, reason: INTERRUPTED[error.status] };
    else if (error instanceof KernelOverflow)
      ending = { status: 'memory-limit', reason: error.reason ?? INTERRUPTED['memory-limit'] };
    else if (error instanceof NumericalFailure)
      ending = { status: 'failed', reason: `Numerical failure: ${error.message}.` };
    else throw error;
  } finally {
    primal.abandon();
    master.dispose();
  }
  const known = ending.status !== 'infeasible';
  const rootBound = tree.rootFinished ? tree.root.bound : tree.solved === 0 ? edges.rootBound : null;
  const result: RunResult = {
    ...ending,
    cost: bounds.best?.cost ?? null,
    routes: bounds.best?.routes ?? null,
    lowerBound: known ? bounds.lower && Math.min(bounds.lower, bounds.upper) : null,
    rootBound: known && rootBound !== null ? Math.min(rootBound, bounds.upper) : null,
    nodes: tree.solved || edges.solved,
    seconds: microseconds(monitor.now()),
    ...monitor.accounts(),
  };
  monitor.emit({ type: 'end', result });
  return result;
}

function prove(context: Context, { primal, edges, tree }: Parts, initial?: Route[]): Ending {
  const { problem, network, options, monitor } = context;
  const evident = evidentInfeasibility(problem, network);
  if (evident) return { status: 'infeasible', reason: `No solution exists: ${evident}.` };
  const firstRoutes = primal.open(initial);
  if (edges.effort > 0) {
    primal.collect();
    if (edges.run()) return conclusion(context, 'Branch-and-cut on the edges');
  }
  monitor.emit({ type: 'phase', phase: 'root' });
  const outcome = tree.solveRoot(firstRoutes);
  if (options.rootOnly && outcome.kind !== 'pruned') {
    return { status: 'root', reason: 'The root bound is complete, and only the root was asked for.' };
  }
  tree.search(outcome);
  return conclusion(context, tree.solved > 1 ? 'The search' : 'The root node');
}

/** Once no solution of interest is left. */
function conclusion({ options, bounds }: Context, prover: string): Ending {
  if (options.rootOnly || bounds.upper === Infinity) {
    if (bounds.best) throw new NumericalFailure('a bound contradicts a checked solution');
    return {
      status: 'infeasible',
      reason: `No solution exists: ${prover.toLowerCase()} has ruled out every way to serve all customers within the limits.`,
    };
  }
  bounds.raise(bounds.upper);
  if (bounds.best) return { status: 'optimal', reason: `${prover} has proven that no solution is cheaper.` };
  return { status: 'cutoff', reason: `${prover} has proven that no solution is cheaper than ${options.cutoff}.` };
}

function checkInput(problem: Problem, initial?: Route[], saved?: SavedSearch): void {
  const customers = customerCount(problem.instance);
  if (customers < 1 || customers > MAX_SOLVE_CUSTOMERS) {
    throw new InputError(
      `solving is offered for 1 to ${MAX_SOLVE_CUSTOMERS} customers, and this instance has ${customers}`,
    );
  }
  const [fault] = initial ? checkSolution(problem, initial).problems : [];
  if (fault) throw new InputError(`the initial solution is not feasible: ${fault}`);
  const damage = saved && savedFault(buildNetwork(problem), saved);
  if (damage) throw new InputError(`the saved state is damaged: ${damage}`);
}
