import type { Parameters } from '../../options/parameters';
import { memorySize, type Memory, type RankOneCut } from '../../problem/rankOneCut';
import type { BlameForecast } from './blameForecast';

type Cut = Omit<RankOneCut, 'id'>;

/** What a round of separation takes a cut to cost. */
export interface CutPrices {
  /** The kinds of memory that a new cut may get, each with the share of its violation that it is expected to gain. */
  kinds: [kind: Memory['kind'], strength: number][];
  /** `cost` is of the row and of what its memory has beyond that of `earlier`. The LP may violate it by `ease`. */
  of(cut: Cut, earlier?: Cut): { cost: number; ease: number };
}

const MOST_EASE = 0.5;

export function pricesBySize(kind: Memory['kind'], rowCost: number, ease: number): CutPrices {
  return {
    kinds: [[kind, 1]],
    of({ memory, baseSet }, earlier) {
      const size = memorySize(memory, 0);
      const growth = earlier ? size - memorySize(earlier.memory, 0) : size + baseSet.length;
      return { cost: rowCost + growth, ease: Math.min(MOST_EASE, ease * Math.sqrt(size)) };
    },
  };
}

/** A cut that node memory would make dear may get arc memory. */
export function pricesByBlame(kind: Memory['kind'], forecast: BlameForecast, parameters: Parameters): CutPrices {
  const { arcStrength, blameEase, blameRowCost } = parameters;
  return {
    kinds:
      kind === 'node' && arcStrength > 0
        ? [
            [kind, 1],
            ['arc', arcStrength],
          ]
        : [[kind, 1]],
    of(cut, earlier) {
      const exposure = forecast.exposure(cut);
      const growth = Math.max(0, exposure - (earlier ? forecast.exposure(earlier) : 0));
      return { cost: blameRowCost + growth, ease: Math.min(MOST_EASE, blameEase * Math.sqrt(exposure)) };
    },
  };
}
