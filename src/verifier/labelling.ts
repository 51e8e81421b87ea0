import { cutOf, stateOf, type Charges, type States } from './charges';
import { plus } from './numbers';
import { arrive, atDepot, mirrored, transposed, type Resource } from './resources';
import { Shelf, type Label } from './shelf';

/**
 * By arc: how much of the first resource a route of interest has used at least on reaching its tail, and will use at
 * least from its head on. Infinity if no such route takes the arc.
 */
export interface ArcLimits {
  before: Float64Array;
  after: Float64Array;
}

export interface Network extends ArcLimits {
  size: number;
  arcCosts: Float64Array;
  /** Those that labels carry. */
  resources: Resource[];
  charges: Charges;
}

const LEVELS = 64;

/**
 * Labels from both ends. Afterwards, for every elementary route below the limit that keeps to the arcs' limits, each
 * start of it is dominated by a forward label, and each end by a backward one.
 */
export function labelBothWays(network: Network, directed: boolean, limit: number): [Side, Side] {
  const forward = new Side(network);
  const backward = directed ? new Side(reversed(network)) : forward;
  while (forward.level + backward.level < forward.levelCount)
    (forward.count <= backward.count ? forward : backward).grow();
  // What is left of either side can be completed only by labels that the other has already.
  while (forward.level < forward.levelCount) forward.grow({ opposite: backward, limit });
  while (backward.level < backward.levelCount) backward.grow({ opposite: forward, limit });
  return [forward, backward];
}

function reversed({ arcCosts, resources, before, after, ...same }: Network): Network {
  const limits = { before: transposed(after), after: transposed(before) };
  return { ...same, ...limits, arcCosts: transposed(arcCosts), resources: resources.map(mirrored) };
}

/** Only paths that a label of the opposite side completes to a route below the limit are wanted. */
export interface Guide {
  opposite: Side;
  limit: number;
}

/** The labels of one direction. */
export class Side {
  readonly levelCount: number;
  /** The levels below this one are complete. */
  level = 0;
  count = 0;
  /** By tail. */
  readonly heads: number[][];
  private readonly width: number;
  private readonly shelves: Shelf[];
  /** By level: the labels that can be extended into it, and where to. */
  private readonly pending: { parents: Label[]; heads: number[] }[];
  /** By cut, for Shelf.has. Between calls they are those of a path without states. */
  private readonly toleratedInRival: Uint8Array;
  private readonly toleratedInPartner: Uint8Array;

  constructor(readonly network: Network) {
    const { size, resources, charges, before, after } = network;
    const vertices = [...Array(size).keys()];
    this.width = Math.floor(resources[0].horizon / LEVELS) + 1;
    this.levelCount = this.levelOf(resources[0].horizon) + 1;
    this.heads = vertices.map((tail) =>
      vertices.filter((head) => before[tail * size + head] + after[tail * size + head] < Infinity),
    );
    this.shelves = vertices.map(() => new Shelf(this.levelCount, charges.penalties));
    this.pending = Array.from({ length: this.levelCount }, () => ({ parents: [], heads: [] }));
    this.toleratedInRival = new Uint8Array(charges.penalties.length);
    this.toleratedInPartner = Uint8Array.from(charges.denominators, (denominator) => denominator - 1);
    this.keep({ vertex: 0, cost: 0, used: atDepot(resources), states: [] });
  }

  /** Completes the next level. */
  grow(guide?: Guide): void {
    while (this.pending[this.level].heads.length > 0) {
      const { parents, heads } = this.pending[this.level];
      this.pending[this.level] = { parents: [], heads: [] };
      const candidates: Label[] = [];
      for (let index = 0; index < heads.length; index++) {
        const label = this.extend(parents[index], heads[index], guide);
        if (label && !this.isDominated(label)) candidates.push(label);
      }
      for (const label of candidates.sort((a, b) => a.cost - b.cost)) if (!this.isDominated(label)) this.keep(label);
    }
    this.level++;
  }

  /** The path with one more vertex, or null if it is infeasible or not wanted. */
  extend(path: Label, head: number, guide?: Guide): Label | null {
    const { size, arcCosts, resources, charges, before } = this.network;
    const arc = path.vertex * size + head;
    const first = this.firstResourceAt(path, head);
    const cost = plus(path.cost, arcCosts[arc]);
    if (first === Infinity || (guide && cost + guide.opposite.leastCompletion(head, first) >= guide.limit)) return null;
    const used = arrive(resources, path.used, arc, head, before[arc]);
    if (!used) return null;
    const carried = charges.carry(path.states, path.vertex, head);
    if (guide && !guide.opposite.completes(head, used, carried, guide.limit - cost)) return null;
    const visited = charges.visit(carried, head, cost);
    return visited.cost === Infinity ? null : { vertex: head, cost: visited.cost, used, states: visited.states };
  }

  /** The arcs' new `before`: the least of any label that takes the arc on a wanted route. */
  tightened(guide: Guide): Float64Array {
    const { size, before } = this.network;
    const least = before.map(() => Infinity);
    this.shelves.forEach(({ levels }, tail) => {
      for (const label of levels.flat()) {
        for (const head of this.heads[tail]) {
          const arc = tail * size + head;
          const value = Math.max(label.used[0], before[arc]);
          if (value < least[arc] && this.extend(label, head, guide)) least[arc] = value;
        }
      }
    });
    return least;
  }

  /** Infinity if it is too much for the arc. */
  private firstResourceAt({ vertex, used }: Label, head: number): number {
    const { size, resources, before, after } = this.network;
    const { use, open, close, horizon } = resources[0];
    const arc = vertex * size + head;
    const value = Math.max(Math.max(used[0], before[arc]) + use[arc], open[head]);
    return value > close[head] || value + after[arc] > horizon ? Infinity : value;
  }

  private keep(label: Label): void {
    this.count++;
    this.shelves[label.vertex].add(label, this.levelOf(label.used[0]));
    for (const head of this.heads[label.vertex]) {
      const first = this.firstResourceAt(label, head);
      if (head === 0 || first === Infinity) continue;
      const { parents, heads } = this.pending[this.levelOf(first)];
      parents.push(label);
      heads.push(head);
    }
  }

  /** A rival dominates if it uses no more, and costs no more even with the penalty of each cut in which it is ahead. */
  private isDominated({ vertex, cost, used, states }: Label): boolean {
    const tolerated = this.toleratedInRival;
    for (const entry of states) tolerated[cutOf(entry)] = stateOf(entry);
    const found = this.shelves[vertex].has(used, this.level, cost + 1, tolerated);
    for (const entry of states) tolerated[cutOf(entry)] = 0;
    return found;
  }

  private leastCompletion(vertex: number, first: number): number {
    return this.shelves[vertex].cheapest[this.levelOf(this.network.resources[0].horizon - first)];
  }

  /** For a path of the other side that has just arrived. Two halves pay a cut's penalty if their states overflow together. */
  private completes(vertex: number, used: number[], states: States, limit: number): boolean {
    const tolerated = this.toleratedInPartner;
    const room = this.network.resources.map(({ horizon }, index) => horizon - used[index]);
    for (const entry of states) tolerated[cutOf(entry)] -= stateOf(entry);
    const found = this.shelves[vertex].has(room, this.levelOf(room[0]), limit, tolerated);
    for (const entry of states) tolerated[cutOf(entry)] += stateOf(entry);
    return found;
  }

  private levelOf(value: number): number {
    return Math.floor(value / this.width);
  }
}
