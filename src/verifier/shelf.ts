import { cutOf, stateOf, type States } from './charges';
import { isWithin } from './resources';

/** A path from the depot, or all that matters of it. */
export interface Label {
  vertex: number;
  cost: number;
  used: number[];
  states: States;
}

/** The labels at one vertex, in levels by their first resource, each with the cheapest first. */
export class Shelf {
  readonly levels: Label[][];
  /** By level: the least cost in it or below. */
  readonly cheapest: Float64Array;

  constructor(
    levelCount: number,
    private readonly penalties: number[],
  ) {
    this.levels = Array.from({ length: levelCount }, () => []);
    this.cheapest = new Float64Array(levelCount).fill(Infinity);
  }

  add(label: Label, level: number): void {
    const labels = this.levels[level];
    labels.splice(labels.findLastIndex(({ cost }) => cost <= label.cost) + 1, 0, label);
    for (let above = level; this.cheapest[above] > label.cost; above++) this.cheapest[above] = label.cost;
  }

  /**
   * Whether some label within the room, which ends in the level `top`, costs less than the limit even when it pays the
   * penalty of every cut whose state is above what is tolerated.
   */
  has(room: number[], top: number, limit: number, tolerated: Uint8Array): boolean {
    const { levels, cheapest, penalties } = this;
    for (let level = top; level >= 0 && cheapest[level] < limit; level--) {
      for (const label of levels[level]) {
        let slack = limit - label.cost;
        if (slack <= 0) break;
        const { states } = label;
        for (let position = 0; slack > 0 && position < states.length; position++) {
          const entry = states[position];
          if (stateOf(entry) > tolerated[cutOf(entry)]) slack -= penalties[cutOf(entry)];
        }
        if (slack > 0 && isWithin(label.used, room)) return true;
      }
    }
    return false;
  }
}
