import type { RunResult } from '../../src/runs/records';
import type { Measured } from './measure';
import type { Case, Suite } from './cases';

/** One measured solve. */
export type Outcome = Pick<RunResult, 'status' | 'cost' | 'lowerBound' | 'nodes' | 'split'> & Omit<Measured, 'output'>;

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const isProven = ({ status }: Outcome): boolean => status === 'optimal' || status === 'cutoff';

/** A run that gave up counts as the limit, so that giving up sooner is never a gain. */
export function countedSeconds(outcome: Outcome, clock: Suite['clock'], limit: number): number {
  return isProven(outcome) || outcome.status === 'root' ? outcome[clock] : limit;
}

/** A failure, or a claim that the published value refutes. Unrounded values are published to about six digits. */
export function isWrong({ value, exact }: Case, { status, cost, lowerBound }: Outcome): boolean {
  const precision = Number.isInteger(value) ? 0 : Math.max(1e-3, 5e-6 * value);
  const tooCheap = exact && cost !== null && cost < value - precision;
  return status === 'failed' || status === 'infeasible' || tooCheap || (lowerBound ?? 0) > value + precision;
}

/** The geometric mean of the ratios, and the factor that one standard error amounts to. */
export function meanRatio(ratios: number[]): { mean: number; error: number | null } {
  const mean = geometricMean(ratios);
  if (ratios.length < 2) return { mean, error: null };
  const squares = ratios.reduce((sum, ratio) => sum + Math.log(ratio / mean) ** 2, 0);
  return { mean, error: Math.exp(Math.sqrt(squares / (ratios.length - 1) / ratios.length)) };
}
