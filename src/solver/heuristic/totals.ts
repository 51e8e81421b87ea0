import type { Penalties } from './penalty';
import type { Schedules } from './schedules';
import type { Tours } from './tours';

/** The cost of the tours at one moment, and by how much they break each limit. */
export class Totals {
  cost = 0;
  excessLoad = 0;
  excessLength = 0;
  warp = 0;

  constructor(
    private readonly tours: Tours,
    private readonly schedules: Schedules | null,
  ) {}

  get withinLimits(): boolean {
    return this.excessLoad === 0 && this.excessLength === 0 && this.warp === 0;
  }

  penalised({ load, length, warp }: Penalties): number {
    return this.cost + load.weight * this.excessLoad + length.weight * this.excessLength + warp.weight * this.warp;
  }

  measure(): this {
    const { tours, schedules } = this;
    const limited = tours.maxLength < Infinity;
    let cost = 0;
    let excessLoad = 0;
    let excessLength = 0;
    let warp = 0;
    for (let route = 0; route < tours.opened; route++) {
      cost += tours.travel[route];
      const load = tours.load[route] - tours.capacity;
      if (load > 0) excessLoad += load;
      if (limited) excessLength += Math.max(0, tours.length(route) - tours.maxLength);
      if (schedules) warp += schedules.warp(route);
    }
    this.cost = cost;
    this.excessLoad = excessLoad;
    this.excessLength = excessLength;
    this.warp = warp;
    return this;
  }

  copy(other: Totals): void {
    this.cost = other.cost;
    this.excessLoad = other.excessLoad;
    this.excessLength = other.excessLength;
    this.warp = other.warp;
  }
}
