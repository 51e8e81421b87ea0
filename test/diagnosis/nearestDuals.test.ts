import { expect, test } from 'vitest';
import { Repricing } from '../../src/diagnosis/repricing';
import { RoundLp } from '../../src/diagnosis/roundLp';
import { distanceFunction } from '../../src/problem/distances';
import { rightHandSide } from '../../src/problem/multipliers';
import { alpha } from '../../src/problem/rankOneCut';
import { parseOptions } from '../../src/options/options';
import { solve } from '../../src/solver/solve';
import { list, randomProblem } from '../solver/support/randomProblems';
import { quietEnvironment } from './recorded';

const CUSTOMERS = 12;
const environment = await quietEnvironment();

/** The cheapest of all elementary routes for each column, whose rows are the fleet, the customers and the cuts. */
function allColumns({ instance, distances }, cuts) {
  const distance = distanceFunction(instance, distances);
  const cheapest = new Map();
  const extend = (route, load, cost) => {
    const last = route.at(-1) ?? 0;
    if (route[0] <= last) {
      const values = [1, ...list(CUSTOMERS, (at) => +route.includes(at + 1)), ...cuts.map((cut) => alpha(cut, route))];
      const total = cost + distance(last, 0);
      if (total < (cheapest.get(values.join())?.cost ?? Infinity)) cheapest.set(values.join(), { values, cost: total });
    }
    for (let next = 1; next <= CUSTOMERS; next++) {
      if (route.includes(next) || load + instance.demands[next] > instance.capacity) continue;
      extend([...route, next], load + instance.demands[next], cost + distance(last, next));
    }
  };
  extend([], 0, 0);
  return [...cheapest.values()];
}

/** By HiGHS on the dual LP, written out: its optimum, and then the least distance to the centre at that optimum. */
function nearestByTwoLps(columns, cuts, { minRoutes, maxRoutes }, centre) {
  const lp = environment.lp.create();
  const count = centre.length;
  const blank = { indices: [], values: [], cost: 0, lower: -Infinity };
  const row = (indices, values, lower, upper) => ({ indices, values, lower, upper });
  // The duals, their distances from the centre, and the fleet's term of the objective.
  lp.addColumns(list(2 * count + 1, (at) => ({ ...blank, upper: at > CUSTOMERS && at < count ? 0 : Infinity })));
  const objective = [0, ...Array(CUSTOMERS).fill(1), ...cuts.map(rightHandSide), ...Array(count).fill(0), 1];
  lp.addRows([
    ...columns.map(({ values, cost }) => row([...values.keys()], values, -Infinity, cost)),
    ...[minRoutes, maxRoutes].map((routes) => row([0, 2 * count], [routes, -1], 0, Infinity)),
    ...centre.flatMap((dual, at) => [1, -1].map((sign) => row([at, count + at], [sign, 1], sign * dual, Infinity))),
  ]);
  lp.setCosts(
    0,
    Float64Array.from(objective, (gain) => -gain),
  );
  expect(lp.solve()).toBe('optimal');
  const bound = -lp.objective();
  lp.addRows([row([...objective.keys()], objective, bound - 1e-8, Infinity)]);
  lp.setCosts(
    0,
    Float64Array.from(objective, (_, at) => +(at >= count && at < 2 * count)),
  );
  expect(lp.solve()).toBe('optimal');
  const distance = lp.objective();
  lp.dispose();
  return { bound, distance };
}

test('a changed LP has the bound of the LP over all routes, at feasible duals that are the nearest optimal ones', () => {
  let [changes, moved] = [0, 0];
  for (let seed = 0; seed < 9; seed++) {
    const free = randomProblem(seed, CUSTOMERS, { capacity: 17 });
    const vehicles = Math.ceil(free.instance.demands.reduce((a, b) => a + b) / 17) + 1;
    const problem = {
      ...free,
      fleet: [free.fleet, { kind: 'exact', vehicles }, { kind: 'atMost', vehicles }][seed % 3],
    };
    const events = [];
    const options = parseOptions({ rootOnly: true, heuristic: false, threads: 1, cuts: 'r1c', ngSize: CUSTOMERS });
    solve(problem, options, { ...environment, emit: (event) => events.push(event) });
    const round = events.find(({ type, cuts }) => type === 'round' && cuts.some(({ dual }) => dual > 0));
    if (!round) continue;
    const recorded = {
      round,
      snapshot: events.find((event) => event.type === 'snapshot' && event.round === round.round),
    };
    const repricing = new Repricing(problem, recorded, environment);
    const roundLp = new RoundLp(repricing, recorded, environment);
    const active = round.cuts.filter(({ dual }) => dual > 0);

    for (const memory of [
      null,
      { kind: 'full' },
      { kind: 'node', customers: active[0].baseSet.toSorted((a, b) => a - b) },
    ]) {
      const edits = new Map(
        memory?.kind === 'full' ? round.cuts.map(({ id }) => [id, memory]) : [[active[0].id, memory]],
      );
      const stays = round.cuts.filter(({ id }) => edits.get(id) !== null);
      const cuts = stays.map((cut) => ({ ...cut, memory: edits.get(cut.id) ?? cut.memory }));
      const centre = [...recorded.snapshot.duals, ...stays.map(({ dual }) => -dual)];
      const columns = allColumns(problem, cuts);
      const expected = nearestByTwoLps(columns, cuts, repricing.network, centre);

      const [{ bound, prices }] = roundLp.measure(edits);
      const duals = prices.duals.filter((_, at) => at <= CUSTOMERS || stays.includes(round.cuts[at - CUSTOMERS - 1]));
      const distance = duals.reduce((sum, dual, at) => sum + Math.abs(dual - centre[at]), 0);
      const reducedCosts = columns.map(({ values, cost }) =>
        duals.reduce((sum, dual, at) => sum - dual * values[at], cost),
      );
      expect(bound).toBeCloseTo(expected.bound, 5);
      expect(Math.min(...reducedCosts)).toBeGreaterThan(-1e-5);
      // The weights of the distance are 1 ± 0.05.
      expect(distance).toBeLessThan((1.05 / 0.95) * expected.distance + 1e-4);
      changes++;
      if (distance > 0.01) moved++;
    }
  }
  expect(changes).toBeGreaterThan(11);
  expect(moved).toBeGreaterThan(5);
});
