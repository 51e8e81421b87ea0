/** The share of moves after which the limit should hold. Tight instances are searched best from just outside. */
const TARGET_SHARE = 0.5;
const STEP = 1.03;
/** How far the price may stray from its first guess, either way. */
const RANGE = 1e9;

export type Penalties = Record<'load' | 'length' | 'warp', Penalty>;

/** The price of one unit over a limit, steered so that the search keeps crossing that limit. */
export class Penalty {
  weight: number;
  private kept = 0;
  private seen = 0;

  constructor(private readonly guess: number) {
    this.weight = guess;
  }

  /** Makes any excess dearer than any detour. */
  forbid(): void {
    this.weight = this.guess * RANGE;
  }

  reset(): void {
    this.weight = this.guess;
  }

  observe(excess: number): void {
    this.seen++;
    if (excess === 0) this.kept++;
  }

  adapt(pace: number): void {
    const step = STEP ** pace;
    const weight = this.kept < TARGET_SHARE * this.seen ? this.weight * step : this.weight / step;
    this.weight = Math.min(Math.max(weight, this.guess / 1000), this.guess * RANGE);
    this.kept = this.seen = 0;
  }
}
