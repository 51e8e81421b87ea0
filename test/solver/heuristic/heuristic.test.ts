import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readInstance } from '../../../src/cvrplib/readInstance';
import { checkSolution } from '../../../src/problem/checker';
import { resolveProblem } from '../../../src/problem/conventions';
import { distanceMatrix } from '../../../src/problem/distances';
import { Random } from '../../../src/problem/random';
import { runHeuristic } from '../../../src/solver/heuristic/heuristic';
import { Neighbours, proximities } from '../../../src/solver/heuristic/neighbours';
import { savingsRoutes } from '../../../src/solver/heuristic/savings';
import { Schedules } from '../../../src/solver/heuristic/schedules';
import { Tours } from '../../../src/solver/heuristic/tours';

function run(problem, settings = {}, shouldStop = () => false) {
  const reported = [];
  const distances = distanceMatrix(problem.instance, problem.distances);
  const hooks = { shouldStop, onImprovement: (solution) => reported.push(solution) };
  return { ...runHeuristic(problem, distances, { seed: 1, effort: 0.2, ...settings }, hooks), reported };
}

/** Coordinates or a matrix that breaks the triangle inequality, with zero demands among the rest. */
function randomProblem(
  seed,
  customers,
  { fleet = 'free', matrix = false, limit = null, capacity = 15, ...variant } = {},
) {
  const random = new Random(seed);
  const list = (length, make) => Array.from({ length }, (_, index) => make(index));
  const lowerTriangle = list((customers * (customers + 1)) / 2, () => random.below(60));
  const instance = {
    name: 'random',
    capacity,
    demands: list(customers + 1, (vertex) => (vertex === 0 ? 0 : random.below(10))),
    nodeIds: list(customers + 1, (vertex) => vertex + 1),
    coordinates: list(customers + 1, () => [random.below(50), random.below(50)]),
    metric: matrix ? { kind: 'EXPLICIT', lowerTriangle } : { kind: 'EUC_2D' },
    vehicles: null,
    maxRouteLength: limit,
    serviceTime: limit === null ? 0 : 5,
  };
  const vertices = customers + 1;
  if (variant.asymmetric)
    instance.metric = {
      kind: 'ASYMMETRIC',
      matrix: list(vertices ** 2, (at) => at % (vertices + 1) && random.below(60)),
    };
  if (variant.service)
    Object.assign(instance, { serviceTime: 0, serviceTimes: list(vertices, (at) => at && random.below(15)) });
  if (variant.windows) {
    const window = (open) => [open, open + [0, 20, 60, 200][random.below(4)]];
    instance.timeWindows = list(vertices, (vertex) => (vertex === 0 ? [5, 260] : window(45 + random.below(130))));
  }
  const distances = variant.windows && seed % 3 === 0 ? 'truncated' : seed % 2 ? 'rounded' : 'exact';
  return resolveProblem(instance, { fleet, distances });
}

/** Every set of routes, built by putting each customer in every place. Infinity if none is feasible. */
function bruteForce(problem, routes = [], customer = 1) {
  if (customer === problem.instance.demands.length) {
    const { feasible, cost } = checkSolution(problem, routes);
    return feasible ? cost : Infinity;
  }
  let best = bruteForce(problem, [...routes, [customer]], customer + 1);
  routes.forEach((route, index) => {
    for (let at = 0; at <= route.length; at++) {
      best = Math.min(best, bruteForce(problem, routes.with(index, route.toSpliced(at, 0, customer)), customer + 1));
    }
  });
  return best;
}

const variants = fc.record({
  fleet: fc.constantFrom('free', '1', '2', '3', '5', 'max:1', 'max:2', 'max:3'),
  matrix: fc.boolean(),
  limit: fc.constantFrom(null, 90, 140),
});

const directedVariants = fc
  .tuple(variants, fc.record({ asymmetric: fc.boolean(), windows: fc.boolean(), service: fc.boolean() }))
  .map(([plain, directed]) => ({ ...plain, ...directed }));

describe('the heuristic', () => {
  it.each([
    ['symmetric', variants],
    ['directed', directedVariants],
  ])('finds the optimum of tiny %s instances under every rule, and nothing where there is none', (_, variants) => {
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.nat(1e6), fc.integer({ min: 1, max: 6 }), variants, (seed, customers, variant) => {
        const problem = randomProblem(seed, customers, variant);
        const optimum = bruteForce(problem);
        const { best } = run(problem, { effort: 1 });
        outcomes.add(best === null);
        if (optimum === Infinity) expect(best).toBeNull();
        else expect(best.cost).toBeCloseTo(optimum, 6);
      }),
      { seed: 1, numRuns: 120 },
    );
    expect(outcomes.size).toBe(2);
  });

  it('reports ever cheaper feasible solutions, and returns distinct feasible routes', () => {
    fc.assert(
      fc.property(fc.nat(1e6), fc.constantFrom('free', '14', 'max:9'), fc.boolean(), (seed, fleet, matrix) => {
        const problem = randomProblem(seed, 30, { fleet, matrix, capacity: 30, limit: 200 });
        const { best, routes, reported } = run(problem);
        expect(reported.at(-1)).toBe(best);
        reported.forEach((solution, index) => {
          expect(checkSolution(problem, solution.routes)).toMatchObject({ feasible: true, cost: solution.cost });
          expect(solution.cost).toBeLessThan(reported[index - 1]?.cost ?? Infinity);
        });
        const keys = routes.map((route) => [route.join(), route.toReversed().join()].sort()[0]);
        expect(new Set(keys).size).toBe(routes.length);
        for (const route of best.routes) expect(keys).toContain([route.join(), route.toReversed().join()].sort()[0]);
        for (const route of routes) {
          expect(checkSolution(problem, [route]).problems.filter((text) => text.startsWith('route'))).toEqual([]);
        }
      }),
      { seed: 2, numRuns: 20 },
    );
  });

  it('starts from savings that keep the windows and the direction', () => {
    for (const variant of [{ asymmetric: true, service: true, limit: 200 }, { windows: true }]) {
      const problem = randomProblem(4, 40, { capacity: 40, ...variant });
      const tours = new Tours(problem, distanceMatrix(problem.instance, problem.distances));
      const schedules = variant.windows ? new Schedules(problem, tours) : null;
      const routes = savingsRoutes(tours, schedules, new Neighbours(proximities(tours, schedules), 41));
      expect(checkSolution(problem, routes).problems).toEqual([]);
      expect(routes.length).toBeLessThan(20);
    }
  });

  it('foresees the time warp of an insertion, which is 0 just when the checker finds the route on time', () => {
    const outcomes = new Set();
    fc.assert(
      fc.property(
        fc.nat(1e6),
        fc.boolean(),
        fc.shuffledSubarray([1, 2, 3, 4, 5], { minLength: 1 }),
        fc.nat(),
        (seed, asymmetric, [customer, ...route], place) => {
          const problem = randomProblem(seed, 5, { asymmetric, windows: true, service: true, capacity: 99 });
          const tours = new Tours(problem, distanceMatrix(problem.instance, problem.distances));
          const schedules = new Schedules(problem, tours);
          tours.assign([route]);
          schedules.warp(0);
          const at = place % (route.length + 1);
          const node = route[at - 1] ?? tours.vertices;
          const legs = [
            tours.inbound[customer * 6 + (route[at - 1] ?? 0)],
            tours.distances[customer * 6 + (route[at] ?? 0)],
          ];
          const foreseen = schedules.warpWith(customer, node, ...legs);
          tours.insert(customer, node);
          expect(schedules.warp(0)).toBeCloseTo(foreseen, 9);
          const late = checkSolution(problem, tours.routes()).problems.some((text) => text.includes('window'));
          expect(schedules.warp(0) > 0).toBe(late);
          outcomes.add(late);
        },
      ),
      { seed: 3, numRuns: 500 },
    );
    expect(outcomes.size).toBe(2);
  });

  it('repeats itself for a seed, and searches elsewhere for another', () => {
    const problem = randomProblem(3, 40);
    expect(run(problem)).toEqual(run(problem));
    expect(run(problem, { seed: 2 }).routes).not.toEqual(run(problem).routes);
  });

  it('has a solution even when it is stopped at once', () => {
    let polls = 0;
    const problem = randomProblem(5, 400, { capacity: 60 });
    const { best } = run(problem, { effort: 1000 }, () => ++polls > 0);
    expect(checkSolution(problem, best.routes).feasible).toBe(true);
    expect(polls).toBe(1);
  });

  it('improves the first solution of a large instance', () => {
    const { reported } = run(randomProblem(5, 400, { capacity: 60 }), { effort: 0.02 });
    expect(reported.at(-1).cost).toBeLessThan(reported[0].cost);
  });

  it('starts from a feasible start and ignores an infeasible one', () => {
    const problem = randomProblem(7, 40);
    const { best } = run(problem);
    expect(run(problem, { effort: 0, start: best.routes }).best).toEqual(best);
    expect(run(problem, { effort: 0, start: [[1, 1, 99]] })).toEqual(run(problem, { effort: 0 }));
  });
});

describe.skipIf(!process.env.CVRPLIB_DIR)('the heuristic on CVRPLIB', () => {
  it.each([
    ['B-n45-k6', 678],
    ['B-n57-k7', 1153],
    ['P-n55-k15', 989],
    ['E-n76-k14', 1021],
    ['CMT6', 555.43],
  ])('comes within 2 percent on the tight %s', (name, optimum) => {
    const path = join(process.env.CVRPLIB_DIR, /^[A-Z]+/.exec(name)[0], `${name}.vrp`);
    const { instance } = readInstance(readFileSync(path, 'utf8'));
    const { best } = run(resolveProblem(instance, { fleet: 'auto', distances: 'auto' }), { effort: 1 });
    expect(best.cost).toBeGreaterThan(optimum - 0.01);
    expect(best.cost).toBeLessThan(optimum * 1.02);
  });
});

describe("a search from an LP's solution", () => {
  it('gives feasible solutions under every rule, even from routes with cycles', () => {
    fc.assert(
      fc.property(fc.nat(1e6), variants, (seed, variant) => {
        const problem = randomProblem(seed, 5, variant);
        const support = [[1, 2, 1], [3, 4], [5], [2, 5], [4], [3]].map((customers) => ({ customers, value: 0.5 }));
        expect(run(problem, { support }).best?.cost ?? Infinity).toBeCloseTo(bruteForce(problem), 9);
      }),
      { seed: 5, numRuns: 30 },
    );
  });

  it('finds at once the solution that is hidden among its routes', () => {
    const problem = randomProblem(3, 80, { capacity: 40 });
    const [good, poor] = [1, 0].map((effort) => run(problem, { effort }).best);
    const support = [
      ...good.routes.map((customers) => ({ customers, value: 0.9 })),
      ...poor.routes.map((customers) => ({ customers, value: 0.1 })),
    ];
    expect(run(problem, { effort: 0.02 }).best.cost).toBeGreaterThan(good.cost);
    expect(run(problem, { effort: 0.02, support }).best.cost).toBeLessThanOrEqual(good.cost);
  });
});
