// What a node's rounds cost, in counted work. The prices of its cuts follow from that, and so does the time to branch.
import type { Parameters } from '../../options/parameters';
import type { TimeSplit } from '../../runs/records';

/** The first three fade with each round, so that they add up to about the last `ROUNDS`. */
export interface Costs {
  /** What a cut's memory and its dual make dearer. */
  readonly pricing: number;
  /** What every further round costs, however weak its cuts. */
  readonly lp: number;
  readonly separation: number;
  /** Of the last strong branching on the way here. */
  readonly branching: number;
}

/** An exact round and the rough ones before it. With fewer, the price of labels would swing between them. */
const ROUNDS = 4;

export const NO_COSTS: Costs = { pricing: 0, lp: 0, separation: 0, branching: 0 };

/** Besides its probes, a branching costs two children their first convergence, which is about so many rounds. */
const ROUNDS_FOR_CHILDREN = 3;

export function withWork(costs: Costs, part: keyof TimeSplit | null, work: number): Costs {
  const counts = part === 'pricing' || part === 'lp' || part === 'separation';
  return counts ? { ...costs, [part]: costs[part] + work } : costs;
}

export function aRoundLater({ pricing, lp, separation, branching }: Costs): Costs {
  const kept = 1 - 1 / ROUNDS;
  return { pricing: kept * pricing, lp: kept * lp, separation: kept * separation, branching };
}

export function perRound({ pricing, lp }: Costs): Pick<Costs, 'pricing' | 'lp'> {
  return { pricing: pricing / ROUNDS, lp: lp / ROUNDS };
}

/** From 0, where labels cost nothing beside the LP, to 1, where a cut must pay for all of its memory. */
export function labelPrice(
  { pricing, lp, separation }: Costs,
  { dearPricing }: Pick<Parameters, 'dearPricing'>,
): number {
  const dear = dearPricing * (lp + separation);
  return pricing >= dear ? 1 : pricing / dear;
}

/** From here on it is worth foretelling blame, and choosing the kind of each memory. */
export function isFrugal(price: number): boolean {
  return price > 2 / 3;
}

/** What a round costs, as a share of what a branching does. */
export function roundShare({ pricing, lp, separation, branching }: Costs): number {
  const round = (pricing + lp + separation) / ROUNDS;
  return 1 / (ROUNDS_FOR_CHILDREN + (round > 0 ? branching / round : 0));
}
