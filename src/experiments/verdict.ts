import type { Estimate } from './statistics';

/** How a mean stands against another, given how much each moves from seed to seed. */
export type Verdict = 'lower' | 'higher' | 'within spread' | 'too few seeds';

export const VERDICT_DEFINITION =
  'Lower or higher: the means differ by more than their two spreads together, and pass a t-test at 5 %. ' +
  'Too few seeds: they differ by that much, but chance could do so too.';

/** Student's t, two-sided at 5 %, from one degree of freedom. Using the last for more errs on the safe side. */
const CRITICAL_T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23];

/** Null unless both have several seeds. A difference too small to show in so many decimals is none. */
export function verdictOn(own: Estimate | null, other: Estimate | null, decimals: number): Verdict | null {
  if (!own || !other || own.spread === null || other.spread === null) return null;
  const difference = Math.abs(own.mean - other.mean);
  if (difference <= own.spread + other.spread || difference < 10 ** -decimals) return 'within spread';
  const standardError = Math.sqrt(own.spread ** 2 / own.seeds + other.spread ** 2 / other.seeds);
  const freedom = Math.min(2 * Math.min(own.seeds, other.seeds) - 2, CRITICAL_T.length);
  if (difference <= CRITICAL_T[freedom - 1] * standardError) return 'too few seeds';
  return own.mean < other.mean ? 'lower' : 'higher';
}
