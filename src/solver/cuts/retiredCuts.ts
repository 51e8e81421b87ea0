import type { RankOneCut } from '../../problem/rankOneCut';

/** The latest cuts to have left the LP. Checking them is far cheaper than finding them again. */
export class RetiredCuts {
  all: readonly RankOneCut[] = [];

  constructor(private readonly most: number) {}

  add(cuts: readonly RankOneCut[]): void {
    this.all = cuts.concat(this.all).slice(0, this.most);
  }
}
