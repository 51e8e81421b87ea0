import type { Temper } from './temper';

const STRICT_STEP = 1.5;
/** How far the price may stray from its first guess, either way. */
const RANGE = 1e9;

export type Penalties = Record<'load' | 'length' | 'warp', Penalty>;

/** The price of one unit over a limit, steered so that the search keeps crossing that limit. */
export class Penalty {
  weight: number;
  /** The weight before `forbid` or `enforce`. */
  private steered: number;
  private kept = 0;
  private seen = 0;

  constructor(
    private readonly guess: number,
    private readonly temper: Temper,
  ) {
    this.weight = this.steered = guess;
  }

  /** Makes any excess dearer than any detour. */
  forbid(): void {
    this.weight = this.guess * RANGE;
  }

  relax(): void {
    this.weight = this.steered;
  }

  observe(excess: number): void {
    this.seen++;
    if (excess === 0) this.kept++;
  }

  adapt(pace: number): void {
    const step = this.temper.priceStep ** pace;
    const weight = this.kept < this.temper.feasibleShare * this.seen ? this.weight * step : this.weight / step;
    this.weight = this.steered = Math.min(Math.max(weight, this.guess / 1000), this.guess * RANGE);
    this.kept = this.seen = 0;
  }

  /** Raises the price until the limit holds. */
  enforce(): void {
    if (this.kept < this.seen) this.weight = Math.min(this.weight * STRICT_STEP, this.guess * RANGE);
    this.kept = this.seen = 0;
  }
}
