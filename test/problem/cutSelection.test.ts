import { describe, expect, it } from 'vitest';
import { NAMED_FAMILIES, PAPER_FAMILIES, parseCutSelection } from '../../src/problem/cutSelection';
import { familyKey } from '../../src/problem/multipliers';
import { parseOptions } from '../../src/options/options';

const keys = (list) => parseCutSelection(list).families.map(familyKey);

describe('a cut list', () => {
  it('is empty for none', () => {
    expect(parseCutSelection(' None ')).toEqual({ capacity: false, families: [] });
  });

  it('holds each family once, however it is written', () => {
    expect(keys('3src, 1:1:1/2, 2:2:2/4, (0.5, 0.5, 0.5)')).toEqual(['1:1:1/2']);
  });

  it.each([
    'capacity,(2/3,1/3,1/3,1/3),3src',
    'capacity,(2,1,1,1)/3,(1,1,1)/2',
    'capacity,2/3:1/3:1/3:1/3,1/2 1/2 1/2',
    '2/3, 1/3, 1/3, 1/3,capacity,1/2,1/2,1/2',
    'capacity,2/3,1/3,1/3,1/3,1:1:1/2',
  ])('tells the commas of %s apart', (list) => {
    expect(keys(list)).toEqual(['2:1:1:1/3', '1:1:1/2']);
    expect(parseCutSelection(list).capacity).toBe(true);
  });

  it('accepts every built-in family written out, the dominated 4SRC too', () => {
    for (const families of NAMED_FAMILIES.values()) expect(keys(families.join(','))).toEqual(families);
  });

  it("has the paper's nine families in r1c6", () => {
    expect(keys('r1c6').slice(0, 9)).toEqual(PAPER_FAMILIES);
    expect(keys('r1c,r1c6')).toEqual(keys('r1c6'));
  });

  it.each([
    ['capacity,r1d', /unknown cuts "r1d"/],
    ['capacity,none', /cannot be combined/],
    ['capacity,1:1:1', /no denominator/],
    ['capacity,(1/2,1/2', /not a multiplier vector/],
    ['capacity,1:1:1:1/2', /option cuts: "1:1:1:1\/2" is useless: its multipliers add up to exactly 2/],
  ])('is refused as an option when it is %s', (cuts, reason) => {
    expect(() => parseOptions({ cuts })).toThrow(reason);
  });
});
