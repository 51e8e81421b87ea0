import { formatAmount, listed, percent } from './cutSentences';
import { boundChange, changeIn, type Outcome } from '../runs/diagnosis';

// A what-if's outcome in words, the same in the inspector and on the command line.

export type Figure = 'bound' | 'labels' | 'checks' | 'seconds';

/** The time of a shorter call says more about the machine than about the cuts. */
const SECONDS_WORTH_SHOWING = 0.1;

/** Those worth showing. */
export function figuresOf({ before, after }: Outcome): Figure[] {
  const timed = Math.max(before.seconds, after.seconds) >= SECONDS_WORTH_SHOWING;
  return timed ? ['bound', 'labels', 'checks', 'seconds'] : ['bound', 'labels', 'checks'];
}

/** Positive if the figure got better, and 0 if it stayed within its noise. */
export function gainIn(outcome: Outcome, figure: Figure): number {
  return figure === 'bound' ? boundChange(outcome) : 0 - changeIn(outcome, figure);
}

/** −4.2 %, +0.031 or none. */
export function changeText(outcome: Outcome, figure: Figure): string {
  const change = figure === 'bound' ? boundChange(outcome) : changeIn(outcome, figure);
  if (change === 0) return 'none';
  const [sign, size] = [change < 0 ? '−' : '+', Math.abs(change)];
  if (figure === 'bound') return sign + formatAmount(size);
  const before = outcome.before[figure];
  return sign + (size < before / 1000 || before === 0 ? size.toLocaleString('en-US') : percent(size, before));
}

/** ±1.0 %, or nothing for a figure that is exact. */
export function noiseText({ before, noise }: Outcome, figure: Figure): string {
  return figure === 'bound' || noise[figure] === 0 || before[figure] === 0
    ? ''
    : `±${percent(noise[figure], before[figure])}`;
}

/** Drop cuts 4 and 9, and shrink cut 12 */
export function changesText({ drop, memories }: Outcome, most = Infinity): string {
  const some = (verb: string, ids: number[]): string[] => {
    if (ids.length === 0) return [];
    return [
      ids.length > most ? `${verb} ${ids.length} cuts` : `${verb} cut${ids.length > 1 ? 's' : ''} ${listed(ids)}`,
    ];
  };
  const shrunk = memories.map(({ cut }) => cut);
  const text = [...some('drop', drop), ...some('shrink', shrunk)].join(', ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export const NO_SUGGESTION = 'No change to the most blamed cuts saves checks beyond the noise for little bound.';
