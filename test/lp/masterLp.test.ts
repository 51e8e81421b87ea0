import { describe, expect, it } from 'vitest';
import { MasterLp, MOST_OWN_ROWS } from '../../src/lp/masterLp';
import { BASIC } from '../../src/lp/linearProgram';
import { Random } from '../../src/problem/random';
import { runtime } from '../solver/support/run';

const PIVOTS = 10_000;
const COVERED = 25;

/** A set partitioning LP with side rows, kept alike in our simplex, in HiGHS and as plain lists. */
class Twins {
  own = new MasterLp(runtime.simplex, undefined, 0);
  highs = runtime.lp.create();
  rows = [];
  columns = [];

  constructor(random, wholeCosts) {
    Object.assign(this, { random, wholeCosts });
    const bounds = [{ lower: 3, upper: 6 }, ...Array(COVERED).fill({ lower: 1, upper: 1 })];
    this.both('addRows', (this.rows = bounds.map((row) => ({ ...row, indices: [], values: [] }))));
    // Artificial columns, and one for all rows that are bounded from below later.
    const artificials = bounds.flatMap((_, row) => [1, -1].map((value) => new Map([[row, value]])));
    this.add([new Map(), ...artificials].map((entries) => ({ cost: 200, entries })));
    this.artificials = this.columns.length;
  }

  both(method, ...values) {
    for (const lp of [this.own, this.highs]) lp[method](...values);
  }

  add(columns) {
    this.columns.push(...columns);
    const sparse = ({ cost, entries }) => ({ cost, indices: [...entries.keys()], values: [...entries.values()] });
    this.both('addColumns', columns.map(sparse));
  }

  some(from, to, share) {
    return Array.from({ length: to - from }, (_, at) => from + at).filter(() => this.random.next() < share);
  }

  coefficient = () => (this.random.next() < 0.9 ? 1 : 2 + this.random.below(2));

  addColumns() {
    const column = () => ({
      cost: 20 + (this.wholeCosts ? this.random.below(4) : 40 * this.random.next()),
      entries: new Map([[0, 1], ...this.some(1, this.rows.length, 0.2).map((row) => [row, this.coefficient()])]),
    });
    this.add(Array.from({ length: 1 + this.random.below(60) }, column));
  }

  addRows() {
    const rows = Array.from({ length: 1 + this.random.below(7) }, (_, at) => {
      const atLeast = this.random.next() < 0.4;
      const indices = [...(atLeast ? [0] : []), ...this.some(this.artificials, this.columns.length, 0.25)];
      const values = indices.map(this.coefficient);
      indices.forEach((column, entry) => this.columns[column].entries.set(this.rows.length + at, values[entry]));
      return { lower: atLeast ? 2 : -Infinity, upper: atLeast ? Infinity : 1, indices, values };
    });
    this.rows = this.rows.concat(rows);
    this.both('addRows', rows);
  }

  deleteColumns() {
    const lost = this.some(this.artificials, this.columns.length, 0.3);
    this.columns = this.columns.filter((_, column) => !lost.includes(column));
    this.both('deleteColumns', lost);
  }

  deleteRows() {
    const lost = this.some(COVERED + 1, this.rows.length, 0.3);
    const renumber = ([row, value]) => (lost.includes(row) ? [] : [[row - lost.filter((r) => r < row).length, value]]);
    for (const column of this.columns) column.entries = new Map([...column.entries].flatMap(renumber));
    this.rows = this.rows.filter((_, row) => !lost.includes(row));
    this.both('deleteRows', lost);
  }

  setCosts() {
    const costs = Float64Array.from({ length: this.artificials }, () => 1 + this.random.below(300));
    costs.forEach((cost, column) => (this.columns[column].cost = cost));
    this.both('setCosts', 0, costs);
  }

  /** The same row twice, and a sum of two equations, so that the matrix loses rank. */
  addDependentRows() {
    const rows = [[1 + this.random.below(COVERED)], [1, 2]].flatMap((summed) => Array(2).fill(summed));
    this.rows = this.rows.concat(rows.map(({ length }) => ({ lower: length, upper: length, indices: [], values: [] })));
    for (const { entries } of this.columns) {
      rows.forEach((summed, at) => {
        const value = summed.reduce((sum, row) => sum + (entries.get(row) ?? 0), 0);
        if (value !== 0) entries.set(this.rows.length - rows.length + at, value);
      });
    }
    this.both('clear');
    this.both(
      'addRows',
      this.rows.map((row) => ({ ...row, indices: [], values: [] })),
    );
    this.add(this.columns.splice(0));
  }

  /** Too many, too few or dependent columns. */
  scrambleBasis() {
    const statuses = (items, share) => Int32Array.from(items, () => (this.random.next() < share ? BASIC : 0));
    this.own.setBasis({ rowStatus: statuses(this.rows, 0.3), colStatus: statuses(this.columns, this.random.next()) });
  }

  /** The largest fault in the conditions of optimality, worked out from the plain lists. */
  fault({ colValue, colDual, rowValue, rowDual }) {
    const activities = this.rows.map(() => 0);
    const faults = this.columns.flatMap(({ cost, entries }, column) => {
      for (const [row, value] of entries) activities[row] += value * colValue[column];
      const reduced = [...entries].reduce((rest, [row, value]) => rest - value * rowDual[row], cost);
      return [-colValue[column], -reduced, Math.abs(reduced - colDual[column]), Math.abs(reduced * colValue[column])];
    });
    this.rows.forEach(({ lower, upper }, row) => {
      const activity = activities[row];
      const slack = Math.abs(rowDual[row]) < 1e-6 ? 0 : rowDual[row] > 0 ? activity - lower : upper - activity;
      faults.push(lower - activity, activity - upper, Math.abs(activity - rowValue[row]), slack);
    });
    return Math.max(...faults);
  }
}

const CHANGES = ['addColumns', 'addColumns', 'addRows', 'deleteColumns', 'deleteRows', 'setCosts', 'scrambleBasis'];

function solved(seed) {
  const twins = new Twins(new Random(seed), false);
  for (let batch = 0; batch < 8; batch++) twins.addColumns();
  twins.own.solve(PIVOTS);
  twins.highs.dispose();
  return twins;
}

describe('the LP of the master', () => {
  it.each(['simplex', 'splitting'])('agrees with HiGHS and is optimal after any series of changes, by %s', (method) => {
    for (let seed = 0; seed < (method === 'simplex' ? 30 : 12); seed++) {
      const random = new Random(seed);
      const twins = new Twins(random, seed % 2 === 0);
      for (let step = 0; step < 30; step++) {
        do twins[CHANGES[random.below(CHANGES.length)]]();
        while (random.next() < 0.5);
        if (seed % 3 === 0 && step === 20) twins.addDependentRows();
        expect([twins.own.solve(PIVOTS, method), twins.highs.solve()]).toEqual(['optimal', 'optimal']);
        expect(twins.own.objective()).toBeCloseTo(twins.highs.objective(), 5);
        expect(twins.fault(twins.own.solution())).toBeLessThan(1e-6);
      }
      twins.highs.dispose();
    }
  });

  it('stays near the optimum of HiGHS through rough solves and changes, and reaches it when asked to', () => {
    const errors = [];
    for (let seed = 0; seed < 10; seed++) {
      const random = new Random(seed);
      const twins = new Twins(random, seed % 2 === 0);
      const { own, highs } = twins;
      for (let batch = 0; batch < 8; batch++) twins.addColumns();
      for (let step = 1; step <= 30; step++) {
        twins[CHANGES[random.below(CHANGES.length)]]();
        if (seed % 3 === 0 && step === 20) twins.addDependentRows();
        const status = own.solve(PIVOTS, step % 6 === 0 ? 'either' : 'rough');
        highs.solve();
        if (status === 'rough' && step % 6 > 0) errors.push(Math.abs(own.objective() / highs.objective() - 1));
        else {
          expect([status, own.objective()]).toEqual(['optimal', expect.closeTo(highs.objective(), 5)]);
          expect(twins.fault(own.solution())).toBeLessThan(1e-6);
        }
      }
      highs.dispose();
    }
    expect(errors.length).toBeGreaterThan(150);
    expect(errors.toSorted((a, b) => a - b)[Math.floor(0.75 * errors.length)]).toBeLessThan(0.01);
  });

  // The simplex method ends every solve, and would hide a splitting or a crossover that did nothing.
  it.each([false, true])('crosses over from splitting in a fraction of the pivots (degenerate: %s)', (degenerate) => {
    const pivots = { simplex: 0, splitting: 0 };
    for (let seed = 0; seed < 10; seed++) {
      const twins = new Twins(new Random(seed), degenerate);
      for (let batch = 0; batch < 12; batch++) twins.addColumns();
      for (let batch = 0; batch < 8; batch++) twins.addRows();
      if (degenerate) twins.addDependentRows();
      twins.highs.dispose();
      const { own } = twins;
      const copy = own.copy();
      for (const method in pivots) {
        copy.restore();
        const before = own.pivots;
        expect(own.solve(PIVOTS, method)).toBe('optimal');
        pivots[method] += own.pivots - before;
      }
    }
    expect(pivots.splitting).toBeLessThan(pivots.simplex / 4);
  });

  it('turns to splitting only on a large LP that is far from its optimum, and does the same again from a copy', () => {
    const random = new Random(1);
    const lp = new MasterLp(runtime.simplex);
    const rows = 330;
    lp.addRows(Array(rows).fill({ lower: 1, upper: 1, indices: [], values: [] }));
    const column = (cost, indices) => ({ cost, indices, values: indices.map(() => 1) });
    const near = (row) => [...new Set(Array.from({ length: 8 }, () => (row + random.below(40)) % rows))];
    const route = () => column(100 + 50 * random.next(), near(random.below(rows)));
    lp.addColumns(Array.from({ length: rows }, (_, row) => column(200, [row])));
    lp.addColumns(Array.from({ length: 2000 }, route));
    const copy = lp.copy();
    const solve = (method) => {
      const { work, splittings } = lp;
      expect(lp.solve(PIVOTS, method)).toBe('optimal');
      return { work: lp.work - work, splittings: lp.splittings - splittings, solution: lp.solution() };
    };
    const [plain, chosen, again] = ['simplex', 'either', 'either'].map((method) => (copy.restore(), solve(method)));
    expect([plain.splittings, chosen.splittings]).toEqual([0, 1]);
    expect(chosen.work).toBeLessThan(plain.work);
    expect(chosen.solution.objective).toBeCloseTo(plain.solution.objective, 6);
    expect(again).toEqual(chosen);
    lp.addColumns(Array.from({ length: 20 }, route));
    expect(solve('either').splittings).toBe(0);
  });

  it('needs no pivot from the basis that it gave', () => {
    const { own } = solved(1);
    const [basis, value, pivots] = [own.getBasis(), own.objective(), own.pivots];
    own.setBasis({ rowStatus: basis.rowStatus.map(() => BASIC), colStatus: basis.colStatus.map(() => 0) });
    own.setBasis(basis);
    expect(own.solve(PIVOTS)).toBe('optimal');
    expect(own.objective()).toBeCloseTo(value, 9);
    expect(own.pivots).toBe(pivots);
  });

  it('comes back from a copy to the same LP and basis, whatever was done since', () => {
    const twins = new Twins(new Random(3), false);
    const { own } = twins;
    const moments = [];
    for (let step = 0; step < 12; step++) {
      for (const change of ['addColumns', 'addRows', 'addRows', 'deleteColumns', 'deleteRows']) twins[change]();
      own.solve(PIVOTS);
      moments.push({ copy: own.copy(), solution: own.solution(), basis: own.getBasis() });
    }
    twins.highs.dispose();
    for (const { copy, solution, basis } of [11, 0, 0, 7, 3, 11].map((step) => moments[step])) {
      copy.restore();
      const { pivots } = own;
      expect([own.solve(PIVOTS), own.pivots]).toEqual(['optimal', pivots]);
      expect([own.solution(), own.getBasis()]).toEqual([solution, basis]);
      const used = [...solution.colValue.keys()].filter((at) => at >= twins.artificials && solution.colValue[at] > 0);
      own.addRows([{ lower: -Infinity, upper: 0, indices: used, values: used.map(() => 1) }]);
      expect(own.solve(3)).toBe('limit');
    }
  });

  it.each([false, true])(
    'probes come nearer to the gains that HiGHS finds with more steps (degenerate: %s)',
    (whole) => {
      const twins = new Twins(new Random(4), whole);
      for (let batch = 0; batch < 20; batch++) twins.addColumns();
      for (let batch = 0; batch < 4; batch++) twins.addRows();
      if (whole) twins.addDependentRows();
      const { own, highs } = twins;
      own.solve(PIVOTS);
      const before = { value: own.objective(), solution: own.solution(), basis: own.getBasis(), pivots: own.pivots };
      const splits = Array.from({ length: 20 }, () => {
        const indices = twins.some(twins.artificials, twins.columns.length, 0.3);
        const values = indices.map(twins.coefficient);
        const flow = indices.reduce((sum, column, at) => sum + values[at] * before.solution.colValue[column], 0);
        return { indices, values, atMost: Math.max(0, flow - 0.5), atLeast: flow + 0.5 };
      });
      const gainWith = (row) => {
        highs.addRows([row]);
        expect(highs.solve()).toBe('optimal');
        const gain = highs.objective() - before.value;
        highs.deleteRows([highs.rows - 1]);
        return gain;
      };
      const gains = splits.flatMap(({ atMost, atLeast, ...sum }) => [
        gainWith({ ...sum, lower: -Infinity, upper: atMost }),
        gainWith({ ...sum, lower: atLeast, upper: Infinity }),
      ]);
      highs.dispose();
      const probe = (chosen, steps) => own.probe(chosen, steps, () => {});
      const total = gains.reduce((sum, gain) => sum + gain);
      const error = (steps) =>
        probe(splits, steps)
          .flat()
          .reduce((sum, estimate, at) => sum + Math.abs(estimate - gains[at]) / total, 0);
      expect(error(3)).toBeLessThan(0.5);
      expect(error(15)).toBeLessThan(0.25);
      expect(error(500)).toBeLessThan(0.01);
      expect(probe(splits.toReversed(), 3).reverse()).toEqual(probe(splits, 3));
      expect([own.solve(PIVOTS), own.pivots, own.getBasis()]).toEqual(['optimal', before.pivots, before.basis]);
    },
  );

  it('stops the dual simplex at a limit on pivots, below the optimum', () => {
    const { own, artificials } = solved(2);
    const [before, pivots] = [own.objective(), own.pivots];
    const used = [...own.solution().colValue.keys()].filter((column) => column >= artificials && column % 2 === 0);
    own.addRows([{ lower: -Infinity, upper: 0, indices: used, values: used.map(() => 1) }]);
    expect([own.solve(2), own.pivots]).toEqual(['limit', pivots + 2]);
    const early = own.objective();
    expect(early).toBeGreaterThan(before);
    expect(own.solve(PIVOTS)).toBe('optimal');
    expect(own.objective()).toBeGreaterThan(early);
  });

  it.each(['simplex', 'splitting'])('stops the %s method when asked to', (method) => {
    const own = new MasterLp(runtime.simplex, () => true);
    own.addRows([{ lower: 1, upper: 1, indices: [], values: [] }]);
    own.addColumns([{ cost: 1, indices: [0], values: [1] }]);
    expect(own.solve(PIVOTS, method)).toBe('interrupted');
  });

  it('fails on an infeasible LP, and on more rows than it can number, and works again once cleared', () => {
    const own = new MasterLp(runtime.simplex);
    const row = { lower: 1, upper: 1, indices: [], values: [] };
    for (const count of [1, MOST_OWN_ROWS + 1]) {
      own.addRows(Array(count).fill(row));
      for (const method of ['simplex', 'splitting']) expect(own.solve(PIVOTS, method)).toBe('failed');
      own.clear();
    }
    own.addRows([row]);
    own.addColumns([{ cost: 3, indices: [0], values: [2] }]);
    expect([own.solve(PIVOTS), own.objective()]).toEqual(['optimal', 1.5]);
  });
});
