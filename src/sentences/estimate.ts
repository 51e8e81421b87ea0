// An estimate is given as its range alone, to one digit: a single figure would be quoted as if it were known.
import type { Range, TreeEstimate } from '../runs/treeEstimate';

const UNITS: [name: string, seconds: number][] = [
  ['years', 365 * 86_400],
  ['days', 86_400],
  ['h', 3600],
  ['min', 60],
];

function oneDigit(value: number, round: (value: number) => number): string {
  const place = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  const rounded = Math.max(1, round(value / place)) * place;
  return rounded < 1e6 ? rounded.toLocaleString('en') : rounded.toExponential(0).replace('+', '');
}

export function nodeRangeText({ low, high }: Range): string {
  return `${oneDigit(low, Math.floor)} to ${oneDigit(high, Math.ceil)}`;
}

export function timeRangeText({ low, high }: Range): string {
  const [[lowUnit, perLow], [highUnit, perHigh]] = [low, high].map(
    (seconds) => UNITS.find(([, length]) => seconds >= 2 * length) ?? (['s', 1] as const),
  );
  const most = `${oneDigit(high / perHigh, Math.ceil)} ${highUnit}`;
  if (low < 1) return `under ${most}`;
  return `${oneDigit(low / perLow, Math.floor)}${lowUnit === highUnit ? '' : ` ${lowUnit}`} to ${most}`;
}

export function estimateText({ nodes, seconds }: TreeEstimate): string {
  return `${nodeRangeText(nodes)} more nodes, ${timeRangeText(seconds)}`;
}
