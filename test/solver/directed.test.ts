import { describe, expect, it } from 'vitest';
import { resolveProblem } from '../../src/problem/conventions';
import { CVRPLIB_DIR, problemOf, tableOf } from '../cvrplib/publishedFiles';
import { continued, labelledRounds, recorded } from './support/continued';
import { directedProblem } from './support/directedProblems';
import { cheapestTours, optimumOfAllOrders } from './support/plainSchedules';
import { list } from './support/randomProblems';
import { run, runtime } from './support/run';

describe('a customer that cannot be served in time', () => {
  /** The direct way to customer 2 takes 50, and the way through customer 1 takes 20. */
  function solveWith(timeWindows, more = {}) {
    const matrix = [0, 10, 50, 10, 0, 10, 10, 30, 0];
    const { instance } = directedProblem(1, 2, { layout: 'asymmetric' });
    const changed = { ...instance, metric: { kind: 'ASYMMETRIC', matrix }, timeWindows, ...more };
    return run(resolveProblem(changed, { fleet: 'free', distances: 'auto' }));
  }

  it('is not one that a detour reaches', () => {
    expect(
      solveWith([
        [0, 30],
        [0, 10],
        [20, 20],
      ]),
    ).toMatchObject({ status: 'optimal', routes: [[1, 2]] });
  });

  it('makes the instance infeasible, by name', () => {
    expect(
      solveWith(
        [
          [0, 99],
          [0, 99],
          [0, 19],
        ],
        { nodeNames: ['', '', 'Mill'] },
      ),
    ).toMatchObject({
      status: 'infeasible',
      reason: 'No solution exists: customer 2 (Mill) cannot be reached before 20, and its window closes at 19.',
    });
    expect(
      solveWith([
        [0, 40],
        [0, 99],
        [31, 35],
      ]).reason,
    ).toBe(
      'No solution exists: customer 2 cannot be served before 31, and no way from there is back at the depot by 40.',
    );
  });
});

describe('labels that leave out the capacity', () => {
  /** Service fills the day before the mean demand fills a vehicle, but heavy customers together do. */
  const problemAt = (seed) => directedProblem(seed, 14, { width: 200, service: 40, capacity: 30, horizon: 220 });

  function elementaryBound(problem) {
    const lp = runtime.lp.create();
    const { demands, capacity } = problem.instance;
    const fleet = { lower: Math.ceil(demands.reduce((a, b) => a + b) / capacity), upper: Infinity };
    lp.addRows(
      [...list(14, () => ({ lower: 1, upper: 1 })), fleet].map((row) => ({ ...row, indices: [], values: [] })),
    );
    const columns = [...cheapestTours(problem)].map(([set, cost]) => {
      const indices = list(15, (bit) => bit).filter((bit) => bit === 14 || set & (1 << bit));
      return { cost, indices, values: indices.map(() => 1) };
    });
    lp.addColumns(columns);
    lp.solve();
    const { objective } = lp.solution();
    lp.dispose();
    return objective;
  }

  it('take it up where the LP needs it, so that the elementary bound is that of the feasible routes', () => {
    const switched = list(12, problemAt).filter((problem) => {
      const { rootBound, ofType } = run(problem, { rootOnly: true, elementary: true, cuts: 'none', heuristic: false });
      expect(rootBound).toBeCloseTo(elementaryBound(problem), 5);
      return ofType('snapshot')[0].ignoresLoad && !ofType('snapshot').at(-1).ignoresLoad;
    });
    expect(switched.length).toBeGreaterThan(0);
  });

  it('are continued as they were, from any round and with its fixing', () => {
    let inherited = 0;
    for (const problem of list(8, problemAt)) {
      const optimum = optimumOfAllOrders(problem);
      const parent = recorded(problem, { cutoff: 1.05 * optimum, enumeration: false, cuts: 'r1c' });
      const { round } = labelledRounds(parent).at(-1);
      const child = continued(parent, { round, drop: [], dropFamilies: [], memories: [], options: {} });
      expect(child).toMatchObject({ status: 'optimal', cost: optimum });
      const measure = ({ countsTime, ignoresLoad }) => [countsTime, ignoresLoad];
      expect(measure(child.ofType('snapshot').find((snapshot) => !snapshot.inherited))).toEqual(
        measure(parent.ofType('snapshot').find((snapshot) => snapshot.round === round)),
      );
      inherited += child.ofType('fixing').filter((fixing) => fixing.inherited).length;
    }
    expect(inherited).toBeGreaterThan(0);
  });
});

describe.skipIf(!CVRPLIB_DIR)('published instances', () => {
  it.each(['A034-02f', 'A045-03f', 'A048-03f'])('%s is solved to its listed value', (name) => {
    const { best_known: value } = tableOf('../acvrp/reference.csv').find((row) => row.name === name);
    const result = run(problemOf(`../acvrp/${name}.vrp`), { cutoff: Number(value) + 1 });
    expect(result).toMatchObject({ status: 'optimal', cost: Number(value) });
  });

  it.each(['C101', 'R101', 'RC101', 'C201'])('%s is solved to its published optimum', (name) => {
    const { optimum } = tableOf('../vrptw/reference.csv').find((row) => row.name === name);
    const result = run(problemOf(`../vrptw/solomon/${name}.vrp`), { cutoff: Number(optimum) + 1 });
    expect(result).toMatchObject({ status: 'optimal', cost: Number(optimum), lowerBound: Number(optimum) });
  });
});
