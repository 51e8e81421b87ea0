import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSolution } from '../../src/problem/checker';
import { eventSchema } from '../../src/runs/events';
import { bruteForceOptimum, partitioningOptimum } from './support/bruteForce';
import { runCertified } from './support/certified';
import { mostly, randomOptions } from './support/randomOptions';
import { randomProblem } from './support/randomProblems';
import { runtime } from './support/run';

/** SOLVER_FUZZ=seed,scale tries other cases than the committed ones, and so many times more. */
const [seed, scale] = (process.env.SOLVER_FUZZ ?? '1,1').split(',').map(Number);

const tiny = {
  seed: fc.nat(1e6),
  customers: fc.constantFrom(1, 2, 3, 5, 8, 9, 10, 10, 11, 11),
  layout: fc.constantFrom('plane', 'grid', 'matrix', 'sparse'),
  distances: fc.constantFrom('rounded', 'exact'),
  capacity: fc.constantFrom(9, 13, 16, 20, 30, 60),
  scale: mostly(1, 1e3, 1.6e7),
  stretch: mostly(1, 1e-3, 1e6),
  zeroDemands: mostly(false, true),
  maxRouteLength: mostly(null, 110, 160),
  fleet: fc.constantFrom('', '', 'max:', 'free'),
  spareVehicles: fc.constantFrom(0, 0, 1, 3),
};

function problemOf({ seed, customers, fleet, spareVehicles, ...shape }) {
  const { demands, capacity } = randomProblem(seed, customers, shape).instance;
  const vehicles = Math.max(1, Math.ceil(demands.reduce((a, b) => a + b) / capacity)) + spareVehicles;
  return randomProblem(seed, customers, { ...shape, fleet: fleet === 'free' ? fleet : fleet + vehicles });
}

/** Compares with the reference, and returns what kinds of step and ending it met. */
function compare(shapes, reference, numRuns, given = {}) {
  const seen = new Set();
  fc.assert(
    fc.property(
      shapes,
      randomOptions,
      fc.constantFrom(null, null, 0.98, 1, 1.001, 1.05, 1.5),
      (shape, chosen, looseness) => {
        const problem = problemOf(shape);
        const optimum = reference(problem);
        const whole = shape.distances === 'rounded' && shape.stretch >= 1 && shape.layout !== 'sparse';
        const factor = looseness === 1 && !whole ? 1 - 1e-9 : looseness;
        const cutoff = factor === null || optimum === Infinity ? null : optimum * factor;
        const result = runCertified(problem, { ...chosen, ...given, cutoff });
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
          seen.add(event.type).add(event.outcome).add(event.state);
        }
        for (const { node, round } of result.ofType('rough-round')) {
          const before = result.ofType('round').find((exact) => exact.node === node && exact.round === round - 1);
          seen.add(before?.labelling ? 'rough with labels' : 'rough on a list');
        }
        if (result.activities.lpInGeneration?.counts.splittings) seen.add('splitting');
        seen.add(result.status === 'infeasible' && result.nodes > 0 ? 'infeasible by search' : result.status);
      },
    ),
    { seed, numRuns: numRuns * scale, endOnFailure: true },
  );
  return [...seen];
}

describe('a whole solve under random options, also without the heuristic and with a loose cutoff', () => {
  it('agrees with brute force on tiny and awkward instances', () => {
    const seen = compare(fc.record(tiny), bruteForceOptimum, 200);
    expect(seen).toEqual(
      expect.arrayContaining(['optimal', 'cutoff', 'infeasible by search', 'branching', 'edge-search']),
    );
  }, 3_600_000);

  const larger = { customers: fc.integer({ min: 15, max: 20 }), capacity: fc.constantFrom(11, 13, 14) };
  const shapes = fc.record({ ...tiny, ...larger, zeroDemands: fc.constant(false), stretch: fc.constant(1) });
  const byMip = (problem) => partitioningOptimum(problem, runtime.lp);

  it('agrees with a MIP over all routes on instances that need a tree', () => {
    expect(compare(shapes, byMip, 65)).toEqual(
      expect.arrayContaining(['fixing', 'complete', 'shrunk', 'mip', 'branching', 'integer', 'pruned']),
    );
  }, 3_600_000);

  it.each([
    ['rough with labels', 'frugalEffort=0,enumerationRoutes=20'],
    ['rough on a list', 'shortlist=5'],
  ])(
    'agrees with it where every LP is treated as a large one: %s',
    (kind, more) => {
      const parameters = `splittingRows=0,roughColumns=2,${more}`;
      const large = { cuts: 'r1c', lp: 'dense', heuristic: true, roughRounds: true, enumeration: true, parameters };
      expect(compare(shapes, byMip, 20, large)).toEqual(expect.arrayContaining(['splitting', kind]));
    },
    3_600_000,
  );
});
