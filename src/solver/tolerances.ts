// Every tolerance of the solver. Those on costs are in the network's cost units, in which a typical edge is 32 to 64.

/** A route enters the LP below minus this: just past HiGHS's own dual tolerance of 1e-7, so that it does pivot. */
export const REDUCED_COST = 2e-7;

/** A smaller dual is noise. It is set to zero before both pricing and the bound, so the bound stays exact. */
export const DUAL = 1e-9;

/** A column's value counts as zero, and a flow as whole, within this: ten times HiGHS's primal tolerance. */
export const VALUE = 1e-6;

/** A row further than this from its bound is slack. */
export const SLACK = 1e-4;

/** Less violated cuts move the bound by less than their rows cost. */
export const CAPACITY_VIOLATION = 0.005;
export const RANK_ONE_VIOLATION = 0.02;

/**
 * With costs that are not all whole, optimal means that nothing is cheaper by this much. Where one "forbidden" edge is
 * nearly all of the cost, a mere share of it would hide whole ordinary edges.
 */
export function optimalityGap(cost: number, { size, costUnit }: { size: number; costUnit: number }): number {
  return Math.min(1e-7 * cost, 1e-4 * size * costUnit + 1e-11 * cost);
}

/** What a bound may owe to rounding in sums of doubles. It is taken off before the bound is rounded up. */
export function roundingNoise(bound: number): number {
  return 1e-6 + 1e-12 * Math.abs(bound);
}

/** Past this cost of an artificial column the LP has no digits left for the routes. */
export const LARGEST_PENALTY = 1e13;
