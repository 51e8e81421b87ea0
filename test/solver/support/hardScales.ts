import { checkSolution } from '../../../src/problem/checker';
import { resolveProblem } from '../../../src/problem/conventions';
import { FORBIDDEN_EDGE } from '../../../src/problem/instance';
import { Random } from '../../../src/problem/random';
import { list } from './randomProblems';

/** Each makes the function that draws an entry of the matrix. */
const COSTS = {
  sparse(random) {
    const huge = 10 ** (6 + random.below(5));
    return (kept) => (kept ? 1 + random.below(30) : huge);
  },
  sparseFractions(random) {
    const huge = 10 ** (6 + random.below(5));
    return (kept) => (kept ? 1 + random.below(3000) / 100 : huge);
  },
  forbidden: (random) => (kept) => (kept ? random.below(30) : FORBIDDEN_EDGE),
  sixteenOrders: (random) => () => (1 + random.below(9)) * 10 ** (random.below(16) - 6),
  wholeOrders: (random) => () => (1 + random.below(9)) * 10 ** random.below(10) + random.below(3),
  allHuge: (random) => () => 1e10 - random.below(10 ** (1 + random.below(10))),
};

/** A problem whose costs are hard on floating point, and the options to solve it with. */
export function hardCase(seed, fewest, most) {
  const random = new Random(seed);
  const pick = (...items) => items[random.below(items.length)];
  const customers = fewest + random.below(most - fewest + 1);
  const kind = pick('sparse', ...Object.keys(COSTS));
  const cost = COSTS[kind](random);
  const [density, depotDensity] = [pick(0.15, 0.3, 0.5), pick(0.6, 0.9, 1)];
  const rows = list(customers, (row) =>
    list(row + 1, (to) => cost(random.next() < (to === 0 ? depotDensity : density))),
  );
  const demands = list(customers + 1, (vertex) => (vertex === 0 ? 0 : 3 + random.below(7)));
  const capacity = pick(14, 16, 18, customers < 22 ? 22 : 19);
  const vehicles = Math.ceil(demands.reduce((a, b) => a + b) / capacity) + pick(0, 1, 1, 2);
  const instance = {
    name: kind,
    capacity,
    demands,
    nodeIds: list(customers + 1, (vertex) => vertex + 1),
    coordinates: null,
    metric: { kind: 'EXPLICIT', lowerTriangle: rows.flat() },
    vehicles: null,
    maxRouteLength: null,
    serviceTime: 0,
  };
  const fleet = pick('free', 'free', `${vehicles}`, `max:${vehicles}`);
  const mostly = (usual, other) => pick(usual, usual, usual, other);
  const options = {
    seed,
    threads: 1,
    heuristic: random.below(8) === 0,
    cuts: pick('capacity,r1c', 'capacity,r1c', 'capacity', 'none'),
    memory: pick('node', 'arc'),
    lp: mostly('dense', mostly('dense', 'highs')),
    finish: mostly('branch', 'mip'),
    enumeration: mostly(true, false),
    parameters: mostly('', 'frugalEffort=0,enumerationRoutes=20'),
  };
  return {
    problem: resolveProblem(instance, { fleet, distances: 'auto' }),
    options,
    given: pick('cutoff', 'cutoff', 'start', 'nothing'),
  };
}

/** The same problem but for one edge of the optimum's first route, so that a solution one above the optimum is known. */
function withStartOneAbove(problem, optimum, solveExactly) {
  const { lowerTriangle } = problem.instance.metric;
  const at = (optimum.routes[0][0] * (optimum.routes[0][0] - 1)) / 2;
  const priced = (cost) => ({
    ...problem,
    instance: { ...problem.instance, metric: { kind: 'EXPLICIT', lowerTriangle: lowerTriangle.with(at, cost) } },
  });
  const without = solveExactly(priced(FORBIDDEN_EDGE));
  const cost = lowerTriangle[at] + (without?.cost ?? Infinity) - optimum.cost - 1;
  if (!(cost >= 0 && cost <= 1e10) || optimum.routes[0].length === 1) return null;
  const changed = priced(cost);
  const best = solveExactly(changed);
  return best && { problem: changed, optimum: best, initial: without.routes };
}

/** Null if the reference gave up. Otherwise `fault` says what the solver got wrong, if anything. */
export function tryHardCase({ problem, options, given }, solveExactly, run) {
  let optimum = solveExactly(problem);
  if (!optimum) return null;
  let initial;
  const started = given === 'start' && optimum.routes && withStartOneAbove(problem, optimum, solveExactly);
  if (started) ({ problem, optimum, initial } = started);
  const cutoff = given !== 'nothing' && !started && optimum.routes ? optimum.cost + 1 : null;
  const result = run(problem, { ...options, cutoff }, { initial });
  const whole = problem.instance.metric.lowerTriangle.every(Number.isInteger);
  const allowed = optimum.cost * (1 + (whole ? 0 : 1e-14));
  // What the manual promises where costs are not whole.
  const worst = whole ? optimum.cost : optimum.cost * (1 + 1e-7);
  const bounds = result.events.flatMap((event) => (event.type === 'round' && event.node === 0 ? [event.bound] : []));
  const faults = [
    result.status !== (optimum.routes ? 'optimal' : 'infeasible') && `status ${result.status}: ${result.reason}`,
    result.routes && !checkSolution(problem, result.routes).feasible && 'an infeasible solution',
    result.cost !== null &&
      !(result.cost <= worst && result.cost * (1 + 1e-14) >= optimum.cost) &&
      `cost ${result.cost}`,
    bounds.some((bound) => bound > allowed) && `root bound ${Math.max(...bounds)}`,
  ].filter(Boolean);
  const fault = faults.length > 0 ? `${faults.join(', ')}; the optimum is ${optimum.cost}` : null;
  return { fault, result, given: started ? 'start' : cutoff === null ? 'nothing' : 'cutoff' };
}
