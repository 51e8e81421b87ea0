import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roundDown } from '../../src/runs/rounding';
import { boundText } from '../../src/sentences/summary';

it('a bound is written with the largest digits that do not exceed it', () => {
  expect([948.999999, 948.999999999, 1.1, 524.61119, -0.00001].map(boundText)).toEqual([
    '948.9999',
    '949',
    '1.1',
    '524.6111',
    '-0.0001',
  ]);
  const property = fc.property(fc.double({ min: -1e7, max: 1e7, noNaN: true }), fc.nat(4), (value, decimals) => {
    const shown = Number(roundDown(value, decimals).toFixed(decimals));
    return shown <= value + 1e-10 * Math.abs(value) && value - shown < 1.001 * 10 ** -decimals;
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
