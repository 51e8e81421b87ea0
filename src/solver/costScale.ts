import { distanceMatrix } from '../problem/distances';
import type { Problem } from '../problem/instance';

/** The distances, and the magnitudes that follow from them. */
export interface CostScale {
  /** By i × size + j. A forbidden edge has a finite cost above `costCeiling`, so that sums over it stay numbers. */
  distances: Float64Array;
  integerCosts: boolean;
  /** A power of two by which costs are divided in the LP, so that tolerances fit any scale. */
  costUnit: number;
  /** The most that a route to one customer costs, edges far beyond the typical aside. */
  ordinaryRoute: number;
  /** No solution costs more, so a lower bound above it proves that there is none. */
  costCeiling: number;
}

/** In units of a thirty-second of the typical edge. */
const FAR_BEYOND_TYPICAL = 4096;

export function costScale({ instance, distances: rounding }: Problem): CostScale {
  const size = instance.demands.length;
  const given = distanceMatrix(instance, rounding);
  const costCeiling = longestSolution(given, size);
  const forbidden = Math.ceil(2 * costCeiling + 1);
  const distances = given.map((distance) => (distance === Infinity ? forbidden : distance));
  const integerCosts = distances.every(Number.isInteger);
  const unit = typicalUnit(given, size);
  // Whole costs must stay apart after scaling.
  const costUnit = integerCosts ? Math.min(unit, 256) : unit;
  const ordinaryRoute = Math.min(costUnit + 2 * Math.max(...distances.subarray(0, size)), FAR_BEYOND_TYPICAL * unit);
  return { distances, integerCosts, costUnit, ordinaryRoute, costCeiling };
}

export function powerOfTwoBelow(value: number): number {
  return 2 ** Math.floor(Math.log2(value));
}

/**
 * From the median distance, or from the edges that a solution can use where those are far shorter, as in a matrix
 * that forbids most edges by huge entries.
 */
function typicalUnit(distances: Float64Array, size: number): number {
  const positive = (from: number, to: number): Float64Array =>
    distances
      .slice(from * size, to * size)
      .filter((distance) => distance > 0 && distance < Infinity)
      .sort();
  const median = (sorted: Float64Array): number => sorted[sorted.length >> 1] ?? Infinity;
  const usable = Float64Array.from({ length: size - 1 }, (_, index) =>
    Math.min(distances[index + 1] || Infinity, positive(index + 1, index + 2)[1] ?? Infinity),
  );
  const typical = Math.min(median(positive(0, 50)) / 32, 4 * median(usable.sort()));
  // The floor keeps costs in units within the range of a double.
  return typical === Infinity ? 1 : powerOfTwoBelow(Math.max(typical, 2 ** -100));
}

/** Every edge of a solution ends at a customer, and each customer has two. */
function longestSolution(distances: Float64Array, size: number): number {
  let total = 0;
  for (let customer = 1; customer < size; customer++) {
    const row = distances.subarray(customer * size, (customer + 1) * size);
    total += 2 * row.reduce((most, distance) => (distance < Infinity ? Math.max(most, distance) : most), 0);
  }
  return total;
}
