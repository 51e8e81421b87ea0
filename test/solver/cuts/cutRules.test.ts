import { expect, it } from 'vitest';
import { RuledCuts } from '../../../src/solver/cuts/cutRules';

const triple = { id: 5, baseSet: [1, 2, 3], numerators: [1, 1, 1], denominator: 2 };
const pinned = { ...triple, memory: { kind: 'node', customers: [1, 2, 3] } };
const halves = (...routes) => routes.map((route) => ({ customers: Uint16Array.from(route), value: 0.5 }));

it('a dropped cut is barred in any order of its rows, and other multipliers on its customers are not', () => {
  const dropped = { id: 0, baseSet: [1, 2, 3, 4], numerators: [2, 1, 1, 1], denominator: 3, memory: { kind: 'full' } };
  const rules = new RuledCuts({ dropped: [dropped], families: [], pinned: [] });
  expect(rules.allows({ baseSet: [4, 3, 1, 2], numerators: [1, 1, 2, 1], denominator: 3 })).toBe(false);
  expect(rules.allows({ ...dropped, numerators: [1, 2, 1, 1] })).toBe(true);
});

it('an edited cut that has left the LP comes back as it was, if its own memory makes it violated', () => {
  const rules = new RuledCuts({ dropped: [], families: [], pinned: [pinned] });
  const triangle = halves([1, 2], [2, 3], [1, 3]);
  expect(rules.allows(triple)).toBe(false);
  expect(rules.violatedPinned(triangle, [], 0.02)).toMatchObject([{ ...pinned, violation: 0.5 }]);
  expect(rules.violatedPinned(triangle, [pinned], 0.02)).toEqual([]);
  expect(rules.violatedPinned(halves([1, 2], [2, 3], [1, 4, 3]), [], 0.02)).toEqual([]);
});
