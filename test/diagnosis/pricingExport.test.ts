import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exportPricing } from '../../src/diagnosis/pricingExport';
import { leastReducedCost, reducedCostOf } from './plainPricer';
import { recordRoot } from './recorded';

const fixture = JSON.parse(readFileSync(join(__dirname, '..', 'fixtures', 'pricing-format-1.json'), 'utf8'));

describe.each([
  ['node memory', { customers: 24, seed: 3, routeSize: 4.5 }, { cuts: 'r1c' }],
  ['arc memory', { customers: 24, seed: 3, routeSize: 4.5 }, { cuts: 'r1c', memory: 'arc' }],
  ['a route length', { customers: 22, seed: 4, routeSize: 5, limitRouteLength: true }, { memory: 'full' }],
] as const)('the pricing problem of a root with %s', async (_, generator, options) => {
  const { problem, environment, recorded } = await recordRoot(generator, options, 6);
  const exported = (round = recorded.round) =>
    JSON.parse(JSON.stringify(exportPricing(problem, { ...recorded, round }, environment)));

  it('has the keys of format 1, the recorded label count, and no route below 0', () => {
    const file = exported();
    expect(Object.keys(file)).toEqual(expect.arrayContaining(Object.keys(fixture)));
    expect(file.cuts.length).toBeGreaterThan(1);
    expect(Object.keys(file.cuts[0])).toEqual(Object.keys(fixture.cuts[0]));
    expect(file.reference.labels).toBe(recorded.round.labelling!.kept);
    expect(leastReducedCost(file)).toBeCloseTo(file.reference.bestReducedCost, 5);
    for (const { route } of recorded.round.support) expect(reducedCostOf(file, route)).toBeCloseTo(0, 5);
  });

  it("gives a plain pricer our best reduced cost once the cuts' duals are halved", () => {
    const file = exported({
      ...recorded.round,
      cuts: recorded.round.cuts.map((cut) => ({ ...cut, dual: cut.dual / 2 })),
    });
    expect(file.reference.bestReducedCost).toBeLessThan(-0.01);
    expect(leastReducedCost(file)).toBeCloseTo(file.reference.bestReducedCost, 7);
    expect(reducedCostOf(file, file.reference.bestRoute)).toBeCloseTo(file.reference.bestReducedCost, 7);
  });
});

it('the file kept for format 1, with fixed arcs, still means what it says', () => {
  expect([fixture.type, fixture.format]).toEqual(['cutscope-pricing-problem', 1]);
  expect(leastReducedCost(fixture)).toBeCloseTo(fixture.reference.bestReducedCost, 5);
});
