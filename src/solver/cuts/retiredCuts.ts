import type { RankOneCut } from '../../problem/rankOneCut';

const MOST_PER_VERTEX = 10;

/** The latest cuts to have left the LP. Checking them is far cheaper than finding them again. */
export class RetiredCuts {
  all: readonly RankOneCut[] = [];

  constructor(private readonly size: number) {}

  add(cuts: readonly RankOneCut[]): void {
    this.all = cuts.concat(this.all).slice(0, MOST_PER_VERTEX * this.size);
  }
}
