import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../../src/problem/random';
import { alpha } from '../../../src/problem/rankOneCut';
import { routeColumn } from '../../../src/solver/model/column';
import { ROUTES } from '../../../src/solver/master/formulation';
import { buildRows, columnBuilder } from '../../../src/solver/master/matrix';
import { Prices } from '../../../src/solver/model/prices';
import { cutConstraint, flowConstraint } from '../../../src/solver/model/rows';
import { buildNetwork } from '../../../src/solver/model/network';
import { list, randomCut, randomProblem, shuffled } from '../support/randomProblems';

describe('α', () => {
  const cut = { baseSet: [1, 2, 3], numerators: [1, 1, 1], denominator: 2 };

  it('counts when the state reaches 1, and forgets outside the memory', () => {
    expect(alpha({ ...cut, memory: { kind: 'full' } }, [1, 4, 2, 3])).toBe(1);
    expect(alpha({ ...cut, memory: { kind: 'full' } }, [1, 4, 2, 3, 1])).toBe(2);
    expect(alpha({ ...cut, memory: { kind: 'node', customers: [1, 2, 3] } }, [1, 4, 2])).toBe(0);
    expect(alpha({ ...cut, memory: { kind: 'node', customers: [1, 2, 3, 4] } }, [1, 4, 2])).toBe(1);
    expect(alpha({ ...cut, memory: { kind: 'arc', edges: [[1, 2]] } }, [2, 1])).toBe(1);
    expect(alpha({ ...cut, memory: { kind: 'arc', edges: [[1, 2]] } }, [2, 3])).toBe(0);
  });
});

function randomFlowRow(random) {
  const side = { sense: '>=', bound: 1 };
  const [first, second, ...rest] = shuffled([...Array(10).keys()], random);
  if (random.below(2)) return { kind: 'edge', edge: [first, second], directed: random.below(2) === 1, ...side };
  return { kind: 'capacity', customers: rest.filter((vertex) => vertex > 0).slice(random.below(7)), ...side };
}

function isCounted({ kind, customers, edge, directed }, [tail, head]) {
  if (kind === 'capacity') return !customers.includes(tail) && customers.includes(head);
  return (tail === edge[0] && head === edge[1]) || (!directed && tail === edge[1] && head === edge[0]);
}

describe('the master', () => {
  it('has the same coefficients by row, by column and in reduced costs as their definitions give', () => {
    fc.assert(
      fc.property(fc.nat(1e6), (seed) => {
        const random = new Random(seed);
        const network = buildNetwork(randomProblem(seed, 9));
        const walk = list(1 + random.below(12), () => 1 + random.below(9)).filter((v, at, all) => v !== all[at - 1]);
        // The column may have the walk turned round.
        const route = routeColumn(network, walk);
        const steps = [...route.customers, 0].map((head, at) => [route.customers[at - 1] ?? 0, head]);
        const cuts = list(12, (id) => randomCut(id, 9, random));
        const flows = list(random.below(80), () => randomFlowRow(random));
        const rows = [...cuts.map((cut) => cutConstraint(cut, 0, 10)), ...flows.map((row) => flowConstraint(row, 10))];
        const expected = [
          1,
          ...list(9, (index) => walk.filter((customer) => customer === index + 1).length),
          ...cuts.map((cut) => alpha(cut, walk)),
          ...flows.map((row) => steps.filter((step) => isCounted(row, step)).length),
        ];

        const { indices, values } = columnBuilder(network, ROUTES, rows)(route);
        expect(expected.map((_, row) => values[indices.indexOf(row)] ?? 0)).toEqual(expected);
        expect(buildRows(network, ROUTES, rows, [route], 0).map((row) => row.values[0] ?? 0)).toEqual(
          expected.slice(10),
        );
        const duals = Float64Array.from(expected, (_, row) => (row >= 10 && row < 22 ? -1 : 1) * random.below(4));
        const charged = expected.reduce((sum, value, row) => sum + value * duals[row], 0);
        expect(new Prices(network, rows, duals).reducedCost(route)).toBeCloseTo(route.cost - charged, 9);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
