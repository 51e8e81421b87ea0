import { expect, it } from 'vitest';
import { resolveProblem } from '../../../src/problem/conventions';
import { distanceMatrix } from '../../../src/problem/distances';
import { Random } from '../../../src/problem/random';
import { Annealer } from '../../../src/solver/heuristic/annealer';
import { packRoutes } from '../../../src/solver/heuristic/packing';
import { temperFor } from '../../../src/solver/heuristic/temper';
import { list } from '../support/randomProblems';

const [WEST, EAST] = [120, 12];

/** Anneals two towns on either side of the depot, from routes of three customers in the order of their numbers. */
function eastAfterAnnealing(options) {
  const random = new Random(1);
  const town = (customers, x) => list(customers, () => [x + random.below(100), random.below(100)]);
  const instance = {
    name: 'towns',
    capacity: 3,
    demands: [0, ...list(WEST + EAST, () => 1)],
    nodeIds: list(1 + WEST + EAST, (vertex) => vertex + 1),
    coordinates: [[0, 0], ...town(WEST, -5000), ...town(EAST, 5000)],
    metric: { kind: 'EUC_2D' },
    vehicles: null,
    maxRouteLength: null,
    serviceTime: 0,
  };
  const problem = resolveProblem(instance, { fleet: 'free', distances: 'rounded' });
  const annealer = new Annealer(problem, distanceMatrix(instance, 'rounded'), temperFor(instance, true), random);
  const routes = list((WEST + EAST) / 3, (route) => list(3, (at) => 3 * route + at + 1));
  annealer.begin(routes.slice(1), options);
  for (let batch = 0; batch < 20; batch++) annealer.runBatch(0, true);
  const east = (all) => all.filter((route) => route[0] > WEST);
  return { before: east(routes), after: east(annealer.routes()) };
}

it('a repair leaves the routes alone that are far from the customers left out', () => {
  const repaired = eastAfterAnnealing({ repair: true });
  expect(repaired.after).toEqual(repaired.before);
  const annealed = eastAfterAnnealing();
  expect(annealed.after).not.toEqual(annealed.before);
});

it('a rounding has each customer at most once, and takes the fullest routes first', () => {
  const support = [
    { customers: [1, 2, 3], value: 1e9 },
    { customers: [3, 4, 5, 6, 7, 4, 8], value: 0.5 },
    { customers: [1, 2, 9], value: 0.5 },
  ];
  expect(packRoutes(support, 9, new Random(1))).toEqual([
    [1, 2, 3],
    [4, 5, 6, 7, 8],
  ]);
  expect(packRoutes(support, 1, new Random(1))).toEqual([[1, 2, 3]]);
});
