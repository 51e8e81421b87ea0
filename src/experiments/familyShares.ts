import { FACET_FAMILIES } from '../problem/cutSelection';
import type { FamilyShare } from './reportTypes';
import type { Sample } from './samples';
import { estimate } from './statistics';

/** The families with an active cut: by number of rows, and then in the paper's order. */
export function familiesOf(samples: Sample[]): string[] {
  const keys = new Set<string>();
  for (const { measurement } of samples) for (const key in measurement?.families) keys.add(key);
  const rank = (key: string): number => 1000 * key.split(':').length + (FACET_FAMILIES.indexOf(key) + 1 || 999);
  return [...keys].sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
}

/** Shares are taken within each run and then averaged, so that no instance's scale of costs weighs more. */
export function familyShares(samples: Sample[]): FamilyShare[] {
  const shareOf = (parts: (sample: Sample) => [string, number][]): ((family: string) => number | null) => {
    const shares = new Map(
      samples.map((sample) => {
        const own = parts(sample);
        return [sample, { parts: new Map(own), total: own.reduce((sum, [, part]) => sum + part, 0) }];
      }),
    );
    return (family) =>
      estimate(samples, (sample) => {
        const own = shares.get(sample);
        return own?.total ? (100 * (own.parts.get(family) ?? 0)) / own.total : null;
      })?.mean ?? null;
  };
  const duals = shareOf(({ measurement }) =>
    Object.entries(measurement?.families ?? {}).map(([family, { dual }]) => [family, dual]),
  );
  const blame = shareOf((sample) => Object.entries(sample.blame ?? {}));
  const analysed = samples.every((sample) => sample.blame !== null);
  return familiesOf(samples).map((family) => ({
    family,
    duals: duals(family),
    blame: analysed ? blame(family) : null,
  }));
}
