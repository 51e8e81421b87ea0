import { describe, expect, it } from 'vitest';
import { bruteForceOptimum } from './support/bruteForce';
import { runCertified } from './support/certified';
import { coverOptimum } from './support/coverSearch';
import { hardCase, tryHardCase } from './support/hardScales';
import { runtime } from './support/run';

/** SOLVER_FUZZ=seed,scale tries other cases than the committed ones, and so many times more. */
const [seed, scale] = (process.env.SOLVER_FUZZ ?? '1,1').split(',').map(Number);
const solveExactly = (problem) => coverOptimum(problem, runtime.lp);

describe('with forbidden edges, costs over 16 orders of magnitude, and a cutoff or a start one above the optimum', () => {
  it('the reference agrees with brute force', () => {
    for (let index = 0; index < 40; index++) {
      const { problem } = hardCase(index, 5, 9);
      expect(solveExactly(problem).cost.toPrecision(14)).toBe(bruteForceOptimum(problem).toPrecision(14));
    }
  });

  it.each([
    [5, 12, 120],
    [15, 30, 40],
  ])(
    'a solve of %i to %i customers is right',
    (fewest, most, cases) => {
      const seen = new Set();
      for (let index = seed * 1e6; index < seed * 1e6 + cases * scale; index++) {
        const tried = tryHardCase(hardCase(index, fewest, most), solveExactly, runCertified);
        expect(tried?.fault ?? null, `case ${index}`).toBeNull();
        seen.add(tried?.given).add(tried?.result.status);
      }
      expect([...seen]).toEqual(expect.arrayContaining(['cutoff', 'start', 'nothing', 'optimal']));
    },
    36_000_000,
  );
});
