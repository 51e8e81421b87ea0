import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSolution } from '../../src/problem/checker';
import { eventSchema } from '../../src/runs/events';
import { runCertified } from './support/certified';
import { directedProblem } from './support/directedProblems';
import { optimumOfAllOrders } from './support/plainSchedules';

/** SOLVER_FUZZ=seed,scale tries other cases than the committed ones, and so many times more. */
const [seed, scale] = (process.env.SOLVER_FUZZ ?? '1,1').split(',').map(Number);

const mostly = (usual, ...others) => fc.constantFrom(usual, usual, usual, ...others);

const common = {
  seed: fc.nat(1e6),
  customers: fc.constantFrom(1, 2, 4, 8, 10, 11, 12, 12),
  distances: fc.constantFrom('rounded', 'truncated', 'exact'),
  capacity: fc.constantFrom(13, 16, 20, 30, 200),
  fractions: mostly(false, true),
  service: fc.constantFrom(0, 4, 15),
  zeroDemands: mostly(false, true),
  maxRouteLength: mostly(null, 130),
  fleet: fc.constantFrom('', 'max:', 'free'),
  spareVehicles: fc.constantFrom(0, 1, 2, 4),
};
const timed = {
  layout: fc.constantFrom('plane', 'grid', 'matrix', 'asymmetric', 'oneWay'),
  width: fc.constantFrom(0, 30, 100, 300, 1000),
  horizon: fc.constantFrom(130, 220, 220, 3000),
  instants: mostly(false, true),
  opening: mostly(0, 1.7e9),
  unreachable: fc.constantFrom(...Array(9).fill(false), true),
};
const larger = {
  customers: fc.integer({ min: 15, max: 18 }),
  capacity: fc.constantFrom(16, 20),
  zeroDemands: fc.constant(false),
};

const options = fc.record({
  seed: fc.nat(100),
  cuts: fc.constantFrom('none', 'none', 'capacity', '3src', 'r1c', 'capacity,r1c', 'r1c6', '4src,5src,5:4:3:2:1:1:1/7'),
  memory: fc.constantFrom('node', 'arc', 'full'),
  reach: mostly('wide', 'paper'),
  ngSize: fc.constantFrom(1, 2, 4, 8),
  ngLimit: fc.constantFrom(1, 4, 16),
  elementary: mostly(false, true),
  heuristic: mostly(false, true),
  lp: mostly('dense', 'highs'),
  finish: fc.constantFrom('branch', 'branch', 'mip'),
  rollback: fc.constantFrom('round', 'blame', 'off'),
  smoothing: fc.boolean(),
  completionBounds: fc.boolean(),
  columnPool: fc.boolean(),
  fixing: fc.boolean(),
  enumeration: fc.boolean(),
  strongBranching: fc.boolean(),
  tailingOff: fc.boolean(),
  roughRounds: mostly(true, false),
  // What only large instances reach by themselves.
  parameters: fc.constantFrom(
    '',
    '',
    'frugalEffort=0,cheapEffort=0,enumerationRoutes=20',
    'longRoutes=3,longRoutesEffort=0.2',
    'frugalEffort=0,divePause=0,divePaths=200,enumerationRoutes=20,probeSteps=1',
    'splittingRows=0,roughColumns=2,frugalEffort=0,shortlist=5',
    'overloadedRoutes=100',
  ),
});

function problemOf({ seed, customers, fleet, spareVehicles, ...shape }) {
  // The checker's slack grows with the clock, and the reference has next to none.
  if (shape.fractions || shape.distances === 'exact') shape.opening = 0;
  const { demands, capacity } = directedProblem(seed, customers, shape).instance;
  const vehicles = Math.max(1, Math.ceil(demands.reduce((a, b) => a + b) / capacity)) + spareVehicles;
  return directedProblem(seed, customers, { ...shape, fleet: fleet === 'free' ? fleet : fleet + vehicles });
}

/** Compares with brute force, and returns what kinds of step and ending it met. */
function compare(shapes, numRuns) {
  const seen = new Set();
  fc.assert(
    fc.property(
      fc.record(shapes),
      options,
      fc.constantFrom(null, null, 0.98, 1, 1.001, 1.05, 1.5),
      (shape, chosen, looseness) => {
        const problem = problemOf(shape);
        const optimum = optimumOfAllOrders(problem);
        const factor = looseness === 1 && (shape.fractions || shape.distances === 'exact') ? 1 - 1e-9 : looseness;
        const cutoff = factor === null || optimum === Infinity ? null : optimum * factor;
        const result = runCertified(problem, { ...chosen, cutoff });
        const noise = 1e-9 * optimum + 1e-12;

        if (optimum === Infinity) expect(result).toMatchObject({ status: 'infeasible', cost: null, routes: null });
        else if (cutoff !== null && cutoff <= optimum) expect(result).toMatchObject({ status: 'cutoff', cost: null });
        else {
          expect(result).toMatchObject({ status: 'optimal', lowerBound: result.cost });
          expect(Math.abs(result.cost - optimum)).toBeLessThanOrEqual(noise);
          expect(checkSolution(problem, result.routes)).toMatchObject({ feasible: true, cost: result.cost });
        }
        for (const event of result.events) {
          eventSchema.parse(event);
          const claimed = event.type === 'bound' ? event.lowerBound : event.node === 0 ? event.bound : null;
          expect(claimed ?? 0).toBeLessThanOrEqual(optimum + noise);
          seen
            .add(event.type)
            .add(event.outcome)
            .add(event.decision?.directed && 'arc decision');
          if (event.type === 'snapshot')
            seen.add(event.ignoresLoad ? 'time alone' : event.countsTime ? 'time' : 'load');
        }
        seen.add(result.status === 'infeasible' && result.nodes > 0 ? 'infeasible by search' : result.status);
      },
    ),
    { seed, numRuns: numRuns * scale, endOnFailure: true },
  );
  return [...seen];
}

describe('a whole solve under random options agrees with brute force', () => {
  const steps = ['optimal', 'cutoff', 'infeasible by search', 'fixing', 'complete', 'arc decision'];

  it('with asymmetric costs', () => {
    const layout = fc.constantFrom('asymmetric', 'oneWay');
    const seen = [...compare({ ...common, layout }, 70), ...compare({ ...common, ...larger, layout }, 25)];
    expect(seen).toEqual(expect.arrayContaining([...steps, 'edge-search']));
  }, 3_600_000);

  it('with time windows', () => {
    const seen = [...compare({ ...common, ...timed }, 140), ...compare({ ...common, ...timed, ...larger }, 25)];
    expect(seen).toEqual(expect.arrayContaining([...steps, 'infeasible', 'time alone', 'time', 'load']));
  }, 3_600_000);

  it('with symmetric tenths, and service times that differ under a limit on length', () => {
    const shapes = {
      layout: fc.constantFrom('plane', 'grid'),
      distances: fc.constant('truncated'),
      maxRouteLength: mostly(130, null),
    };
    expect(compare({ ...common, ...shapes }, 25)).toEqual(expect.arrayContaining(['optimal', 'cutoff']));
  }, 3_600_000);
});
