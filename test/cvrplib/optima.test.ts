import { describe, expect, it } from 'vitest';
import { loadRuntime } from '../../src/engine/runtime';
import { parseOptions } from '../../src/options/options';
import { solve } from '../../src/solver/solve';
import { CVRPLIB_DIR, problemOf, tableOf } from './publishedFiles';

async function expectOptimum(file, optimum, fleet = 'auto') {
  const environment = {
    ...(await loadRuntime()),
    emit() {},
    now: () => 0,
    stopRequested: () => false,
    memoryLimit: 2 ** 31,
  };
  const result = solve(problemOf(`../formats/${file}`, fleet), parseOptions({ threads: 1 }), environment);
  expect(result, file).toMatchObject({ status: 'optimal', cost: expect.closeTo(optimum, 4) });
}

describe.skipIf(!CVRPLIB_DIR)('files as other tools write them', () => {
  it('have the optima that were computed for them independently', async () => {
    const rows = tableOf('../formats/expected.csv');
    expect(rows).toHaveLength(9);
    for (const { file, optimum } of rows) await expectOptimum(file, Number(optimum));
  });

  it.each([
    ['read/lkh-S-E016-05m.vrp', 'free', 330],
    ['read/lkh-R-E016-05m.vrp', 'free', 332.3011],
    ['read/lkh-ulysses-n16-k3.vrp', 'auto', 8077],
  ])('include %s, whose optimum with the fleet %s is %d', (file, fleet, optimum) =>
    expectOptimum(file, optimum, fleet),
  );
});
