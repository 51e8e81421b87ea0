import { expect, it } from 'vitest';
import { formatFleet, resolveProblem } from '../../src/problem/conventions';
import { RECTANGLE } from '../cvrplib/depotAndThree';

const resolve = (changes, choice) =>
  resolveProblem({ ...RECTANGLE, ...changes }, { fleet: 'auto', distances: 'auto', ...choice });

it.each([
  ['A-n4-k2', null, '2'],
  ['p-n4-k3.vrp', null, '3'],
  ['A-n32-k5', null, 'free'],
  ['A-n32-k5', 7, 'max:7'],
  ['X-n4-k2', null, 'free'],
  ['U-A-n4-k2', null, 'free'],
  ['X-n101-k25', 30, 'max:30'],
  ['E-n4-k3', 3, '3'],
])('the fleet of %s with VEHICLES %s is %s', (name, vehicles, fleet) => {
  expect(formatFleet(resolve({ name, vehicles }).fleet)).toBe(fleet);
});

it('says so when the name overrules VEHICLES', () => {
  expect(resolve({ name: 'A-n4-k2', vehicles: 7 }).fleetReason).toContain('overrules VEHICLES');
});

it.each([
  ['A-n32-k5', 'EUC_2D', 'rounded'],
  ['CMT6', 'EUC_2D', 'exact'],
  ['Golden_20', 'EUC_2D', 'exact'],
  ['Li_21', 'EUC_2D', 'exact'],
  ['Lisbon1', 'EUC_2D', 'rounded'],
  ['Tai75a', 'EUC_2D', 'exact'],
  ['Taipei', 'EUC_2D', 'rounded'],
  ['CMT6', 'CEIL_2D', 'rounded'],
  ['mine', 'EXACT_2D', 'exact'],
])('the distances of %s with %s are %s', (name, kind, distances) => {
  expect(resolve({ name, metric: { kind } }).distances).toBe(distances);
});

it('options overrule the file', () => {
  const problem = resolve({ name: 'A-n32-k5' }, { fleet: 'max:9', distances: 'exact' });
  expect(problem).toMatchObject({ fleet: { kind: 'atMost', vehicles: 9 }, distances: 'exact' });
});

it.each(['0', '-1', 'max:', '2.5', 'many'])('the fleet %j is refused', (fleet) => {
  expect(() => resolve({}, { fleet })).toThrow('the fleet must be');
});
