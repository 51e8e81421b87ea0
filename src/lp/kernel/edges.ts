import { byRow, Doubles } from './arrays';
import { addColumn, alpha, readSolved, solveTwoRows, solveWith } from './inverse';
import { pairOf, rowCount, Variable, variableAt, variableCount } from './variables';
import { dot } from './vectors';

// The lengths of edges, for steepest-edge pivoting. Each method keeps its own up to date, and forgets the other's.

/** The recurrence can lose all digits of a weight, and must not make it vanish. */
const LEAST_ROW_WEIGHT = 1e-3;

/** By position: the squared length of that row of the inverse, or 0 while that is unknown. */
export const rowWeights = byRow<Doubles>();
const product = byRow<Doubles>();

export function forgetEdgeWeights(): void {
  for (let index = 0; index < variableCount; index++) variableAt(index).weight = 0;
}

export function forgetRowWeights(): void {
  rowWeights.clear(rowCount);
}

/** Gives two variables the squared lengths of their edges, for the price of one. */
export function weighEdges(first: Variable, second: Variable): void {
  memory.fill(pairOf(0), 0, 16 * rowCount);
  addColumn(second, 1);
  solveWith(first);
  first.weight = 1 + dot(alpha, alpha);
  if (second === first) return;
  readSolved(product, 1);
  second.weight = 1 + dot(product, product);
}

/** Gives two positions their weights, for the price of one. */
export function weighRows(first: i32, second: i32): void {
  solveTwoRows(first, second);
  const squares = squaresOfPairs();
  rowWeights[second] = f64x2.extract_lane(squares, 1);
  rowWeights[first] = f64x2.extract_lane(squares, 0);
}

/**
 * As `solveFor`, with the pivot row of the inverse in the pairs. The other lane serves the recurrence of Forrest and
 * Goldfarb, which gives the weights after that pivot.
 */
export function solveAndUpdateRowWeights(entering: Variable, position: i32): void {
  const weight = f64x2.extract_lane(squaresOfPairs(), 0);
  for (let row = 0; row < rowCount; row++) {
    v128.store(pairOf(row), f64x2.replace_lane(f64x2.splat(0), 1, load<f64>(pairOf(row))));
  }
  solveWith(entering);
  readSolved(product, 1);
  const scale = 1 / alpha[position];
  for (let other = 0; other < rowCount; other++) {
    const ratio = alpha[other] * scale;
    const updated = rowWeights[other] + ratio * (ratio * weight - 2 * product[other]);
    rowWeights[other] = keptUnknown(rowWeights[other], updated, LEAST_ROW_WEIGHT);
  }
  rowWeights[position] = weight * scale * scale;
}

/** The updated weight, at least `least`, but still 0 if it was unknown. It takes no branch. */
export function keptUnknown(weight: f64, updated: f64, least: f64): f64 {
  const known = f64x2.ne(f64x2.splat(weight), f64x2.splat(0));
  return f64x2.extract_lane(v128.and(known, f64x2.pmax(f64x2.splat(least), f64x2.splat(updated))), 0);
}

function squaresOfPairs(): v128 {
  let sums = f64x2.splat(0);
  for (let row = 0; row < rowCount; row++) {
    const pair = v128.load(pairOf(row));
    sums = f64x2.add(sums, f64x2.mul(pair, pair));
  }
  return sums;
}
