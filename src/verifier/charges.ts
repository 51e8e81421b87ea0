import { plus } from './numbers';
import type { RankOneRow } from './rows';

/** A cut, and what a route pays for each unit of its coefficient. */
export interface Charge extends Pick<RankOneRow, 'baseSet' | 'numerators' | 'denominator' | 'memory' | 'arcs'> {
  penalty: number;
}

/** A path's states that are above 0, each as cut × 256 + state, in the order of the cuts. */
export type States = number[];
export const cutOf = (entry: number): number => entry >> 8;
export const stateOf = (entry: number): number => entry & 255;

/** Whoever meets the customer twice, with none between that forgets it, pays without limit. No elementary route does. */
export function ngCharge(ngSets: number[][], customer: number): Charge {
  const memory = new Set([customer, ...ngSets.flatMap((set, owner) => (set.includes(customer) ? [owner] : []))]);
  return { baseSet: [customer], numerators: [1], denominator: 2, memory, arcs: null, penalty: Infinity };
}

/** Follows the states of many cuts along a path. */
export class Charges {
  readonly penalties: number[];
  readonly denominators: number[];
  /** By vertex: the numerators that it has, in the form of States, and for each cut whether it is in the memory. */
  private readonly members: States[];
  private readonly remembered: Uint8Array[];
  private readonly cuts: Charge[];
  private readonly walk: Record<'states' | 'lastVisit', Int32Array>;

  constructor(
    private readonly size: number,
    charges: Charge[],
  ) {
    // With the dearest first, most comparisons of labels end early.
    const cuts = (this.cuts = charges.toSorted((a, b) => b.penalty - a.penalty || 0));
    this.penalties = cuts.map(({ penalty }) => penalty);
    this.denominators = cuts.map(({ denominator }) => denominator);
    this.members = Array.from({ length: size }, () => []);
    this.remembered = this.members.map(() => new Uint8Array(cuts.length));
    this.walk = { states: new Int32Array(cuts.length), lastVisit: new Int32Array(cuts.length) };
    cuts.forEach(({ baseSet, numerators, memory }, cut) => {
      baseSet.forEach((customer, member) => this.members[customer].push(cut * 256 + numerators[member]));
      for (const vertex of memory ?? this.members.keys()) this.remembered[vertex][cut] = 1;
    });
  }

  /** The states that are left on arrival at the head. */
  carry(states: States, tail: number, head: number): States {
    const kept: States = [];
    for (const entry of states) if (this.keeps(cutOf(entry), tail, head)) kept.push(entry);
    return kept;
  }

  /** Adds the vertex's numerators to the states, and to the cost the penalty of each cut that overflows. */
  visit(states: States, vertex: number, cost: number): { states: States; cost: number } {
    const next: States = [];
    let position = 0;
    for (const member of this.members[vertex]) {
      const cut = cutOf(member);
      while (position < states.length && cutOf(states[position]) < cut) next.push(states[position++]);
      let state = stateOf(member);
      if (position < states.length && cutOf(states[position]) === cut) state += stateOf(states[position++]);
      if (state >= this.denominators[cut]) {
        state -= this.denominators[cut];
        cost = plus(cost, this.penalties[cut]);
      }
      if (state > 0) next.push(cut * 256 + state);
    }
    while (position < states.length) next.push(states[position++]);
    return { states: next, cost };
  }

  /** The cost plus all that a route pays to the cuts: the same walk, for a whole route at once. */
  charged(route: readonly number[], cost: number): number {
    const { states, lastVisit } = this.walk;
    for (const customer of route) for (const member of this.members[customer]) states[cutOf(member)] = 0;
    for (let position = 0; position < route.length; position++) {
      for (const member of this.members[route[position]]) {
        const cut = cutOf(member);
        for (let at = lastVisit[cut]; states[cut] > 0 && at < position; at++)
          if (!this.keeps(cut, route[at], route[at + 1])) states[cut] = 0;
        lastVisit[cut] = position;
        states[cut] += stateOf(member);
        if (states[cut] < this.denominators[cut]) continue;
        states[cut] -= this.denominators[cut];
        cost = plus(cost, this.penalties[cut]);
      }
    }
    return cost;
  }

  /** A state above 0 is at a tail in the memory, so this is the same in both directions. */
  private keeps(cut: number, tail: number, head: number): boolean {
    return this.remembered[head][cut] === 1 && (this.cuts[cut].arcs?.has(tail * this.size + head) ?? true);
  }
}
