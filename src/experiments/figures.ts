import { roundDown } from '../runs/rounding';
import type { Metric } from './metrics';
import type { Figure } from './reportTypes';
import type { Sample } from './samples';
import { estimate, type Estimate } from './statistics';

const grouped = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });

export function figure(found: Estimate | number | null, decimals: number, lowerBound = false): Figure {
  if (found === null) return { value: null, text: '', spread: '' };
  const { mean, spread } = typeof found === 'number' ? { mean: found, spread: null } : found;
  const format = decimals === 0 ? grouped.format : (value: number): string => value.toFixed(decimals);
  const text = format(lowerBound ? roundDown(mean, decimals) : mean).replace(/^-(?=[0.]+$)/, '');
  return { value: mean, text, spread: spread === null ? '' : format(spread) };
}

export function metricFigure(samples: Sample[], { read, decimals, lowerBound }: Metric): Figure {
  return figure(estimate(samples, read), decimals, lowerBound);
}
