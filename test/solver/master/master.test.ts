import { describe, expect, it } from 'vitest';
import { Random } from '../../../src/problem/random';
import { routeColumn } from '../../../src/solver/model/column';
import { Master } from '../../../src/solver/master/master';
import { flowConstraint } from '../../../src/solver/model/rows';
import { Monitor } from '../../../src/solver/base/monitor';
import { buildNetwork } from '../../../src/solver/model/network';
import { generatedProblem } from '../support/randomProblems';
import { environmentOf, runtime } from '../support/run';

const network = buildNetwork(generatedProblem({ customers: 30, seed: 5, routeSize: 5 }));
const random = new Random(1);
const someRoutes = (count) =>
  Array.from({ length: count }, () =>
    routeColumn(network, [...new Set(Array.from({ length: 5 }, () => 1 + random.below(30)))]),
  );
const [routes, laterRoutes] = [someRoutes(400), someRoutes(100)];
const rows = [3, 9, 15].map((first) =>
  flowConstraint({ kind: 'capacity', customers: [first, first + 1, first + 2], sense: '>=', bound: 4 }, network.size),
);

const branchings = rows.map(({ row }) => [
  { ...row, kind: 'set', sense: '<=', bound: 2 },
  { ...row, kind: 'set', sense: '>=', bound: 3 },
]);

/** Probes, children and a sibling, as in strong branching. Returns the values met on the way. */
function branch(solver) {
  const monitor = new Monitor(environmentOf());
  const master = new Master(network, runtime, monitor, solver);
  master.load({ rows: [], routes, basis: null });
  const values = [master.solve().value];
  const parent = master.save();
  master.probe(branchings, 3);
  values.push(master.solve().value);
  for (const row of rows) {
    master.load(parent);
    const { pivots } = monitor.ledger.accounts.work;
    values.push(
      master.solve().value,
      monitor.ledger.accounts.work.pivots - pivots,
      master.addRoutes([...routes, ...laterRoutes]),
    );
    master.addRows([row]);
    master.boxDuals(new Float64Array(network.size), 1);
    values.push(master.solve().value);
  }
  master.load({ ...parent, routes: laterRoutes, basis: null });
  values.push(master.solve().value);
  master.dispose();
  return values;
}

describe('the master', () => {
  it.each(['dense', 'highs'])('foretells the values of both children with long probes, by %s', (solver) => {
    const master = new Master(network, runtime, new Monitor(environmentOf()), solver);
    master.load({ rows: [], routes, basis: null });
    const { value } = master.solve();
    const parent = master.save();
    const estimates = master.probe(branchings, 1000).flat();
    const gains = branchings.flat().map((decision) => {
      master.load(parent);
      master.addRows([flowConstraint(decision, network.size)]);
      return master.solve().value - value;
    });
    master.dispose();
    const largest = Math.max(...gains);
    expect(largest).toBeGreaterThan(1);
    expect(estimates.map((estimate) => estimate / largest)).toEqual(
      gains.map((gain) => expect.closeTo(gain / largest, 1)),
    );
  });

  it('gives the same values from copies of an LP as HiGHS does from building it again', () => {
    const values = branch('dense');
    expect(Math.abs(values[5] - values[0])).toBeGreaterThan(1);
    expect(values).toEqual(branch('highs').map((value) => expect.closeTo(value, 2)));
  });
});
