// A parity cut has a handle H and teeth T, all of them sets of customers, which may overlap in any way. An edge is *odd*
// if its ends in H and the teeth that hold both its ends are an odd number together. With k(T) the vehicles that T needs,
//
//     Σ (entries of T − k(T)) + the flow on odd edges  ≥  1,    provided that Σ (|T| − k(T)) is odd.
//
// For a solution has |T| − entries of T edges within T, and 2 |H| ends in H, so that the left side is odd. These are the
// {0, ½}-cuts of the degree equations and the capacity cuts. Blossoms and strengthened combs are among them.
import { memoised } from '../../problem/memoised';
import type { Random } from '../../problem/random';
import type { Ledger } from '../base/ledger';
import { VALUE } from '../base/tolerances';
import type { Network } from '../model/network';
import type { FlowConstraint } from '../model/rows';
import type { EdgeFlow } from '../model/support';
import { OddCircuits } from './oddCircuits';
import { ParitySupport, type Tooth } from './paritySupport';

/** A circuit weighs the left side of its cut, so this leaves a violation of 0.3. Weaker cuts do not pay for their rows. */
const HEAVIEST = 0.7;
/** Added for each tooth, and twice for one of more than two customers, so that simple cuts come first. */
const TOOTH_WEIGHT = 0.005;
/** Bases that are tried: the lightest, and then such by blurred weights. */
const BASES = 2;

export interface ParitySearch {
  /** Sets that routes enter about as seldom as they may. */
  tightSets: (readonly number[])[];
  cuts: number;
  random: Random;
  ledger: Pick<Ledger, 'charge'>;
}

/** By vertex: the customers other than it. */
const allCustomersBut = memoised(({ demands }: Network): number[][] =>
  demands.map((_, vertex) => [...demands.keys()].filter((other) => other > 0 && other !== vertex)),
);

/** The most violated come first. */
export function separateParityCuts(
  network: Network,
  flows: readonly EdgeFlow[],
  search: ParitySearch,
): FlowConstraint[] {
  const support = new ParitySupport(network, flows);
  const { loose } = support;
  const allBut = allCustomersBut(network);
  const customers = allBut[0];
  // Two customers bound the flow between them by 1. At the depot, that takes all customers, and all but one.
  const sets = [
    ...loose.map(({ from, to }) => (from && to ? [from, to] : allBut[from + to])),
    customers,
    ...search.tightSets,
  ];
  const circuits = new OddCircuits(
    loose.map(({ flow }) => flow),
    customers.length + sets.length,
  );
  const vector = new Int32Array(circuits.words);
  const parts: (number | Tooth | undefined)[] = [];
  for (const customer of customers) if (support.markEnds(customer, vector)) parts[circuits.add(vector, 0)] = customer;
  for (const set of sets) {
    const tooth = support.toothOf(set);
    const slack = support.markWithin(tooth, vector);
    if (slack < HEAVIEST)
      parts[circuits.add(vector, Math.max(0, slack) + TOOTH_WEIGHT * (set.length > 2 ? 2 : 1))] = tooth;
  }
  const found = new Map<number, number[]>();
  const { random } = search;
  const blurred = (weight: number): number => weight && weight * (0.5 + random.next()) + 0.1 * random.next();
  for (let trial = 0; trial < BASES; trial++) {
    circuits.rebase(trial === 0 ? circuits.weights : circuits.weights.map(blurred));
    // Circuits of the same weight are nearly always the same cut.
    for (const { members, weight } of circuits.lighterThan(HEAVIEST)) found.set(Math.round(weight / VALUE), members);
  }
  search.ledger.charge({ paritySteps: circuits.steps });
  const cuts: FlowConstraint[] = [];
  for (const [, members] of [...found].sort(([a], [b]) => a - b)) {
    const cut = support.cutOf(members.flatMap((member) => parts[member] ?? []));
    if (cut && cuts.push(cut) === search.cuts) break;
  }
  return cuts;
}
