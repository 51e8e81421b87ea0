import { byRow, Doubles, Integers } from './arrays';
import { rowCount, setPair, Variable, variableAt } from './variables';

// The inverse of the basis, dense and by columns: one for each row of the LP, with an entry for each position in the
// basis. Column -1 is zero, and so is the entry after an odd number of them. A row with a basic slack has a unit column.

/** Smaller entries of the pivot row and column are rounding noise. */
const NOISE = 1e-13;

/** The column that `solveFor` gave last. */
export const alpha = byRow<Doubles>();
/** By position: the squared length of that row of the inverse. Only the dual simplex keeps them current. */
export const rowWeights = byRow<Doubles>();
/** The rows whose slack is not basic, padded with -1 to a multiple of four. */
const tight = byRow<Integers>();
let tightCount = 0;
let matrix = heap.alloc(16);
let stride = 0;
/** Entries of the inverse that have been passed over. */
export let inverseWork: f64 = 0;

export function inverseColumn(row: i32): Doubles {
  return changetype<Doubles>(matrix + ((<usize>((row + 1) * stride)) << 3));
}

/** Extends the inverse of so many rows by unit columns and rows, up to all rows. */
export function growInverse(rows: i32): void {
  if (rowCount + 2 > stride) {
    const narrow = stride;
    // An odd number of cache lines, so that the columns do not compete for the same sets of the cache.
    stride = ((rowCount + (rowCount >> 2) + 16) & ~15) + 8;
    matrix = heap.realloc(matrix, (<usize>(stride * (stride + 1))) << 3);
    for (let row = rows - 1; row >= 0; row--) {
      memory.copy(inverseColumn(row).address, matrix + ((<usize>((row + 1) * narrow)) << 3), (<usize>rows) << 3);
    }
  }
  for (let row = -1; row < rowCount; row++) {
    const kept = row >= 0 && row < rows ? rows : 0;
    memory.fill(inverseColumn(row).address + ((<usize>kept) << 3), 0, (<usize>(rowCount + 1 - kept)) << 3);
    if (row >= rows) inverseColumn(row)[row] = 1;
  }
}

/** Sets `alpha` to the inverse times the variable's column, and returns the squared length of the variable's edge. */
export function solveFor(variable: Variable): f64 {
  const target = alpha.address;
  const bytes = (<usize>rowCount) << 3;
  alpha.clear(rowCount + 1);
  for (let entry = 0; entry < variable.length; entry += 4) {
    const a = inverseColumn(variable.row(entry)).address;
    const b = inverseColumn(variable.row(entry + 1)).address;
    const c = inverseColumn(variable.row(entry + 2)).address;
    const d = inverseColumn(variable.row(entry + 3)).address;
    for (let at: usize = 0; at < bytes; at += 16) {
      const sum = f64x2.add(
        f64x2.add(v128.load(a + at), v128.load(b + at)),
        f64x2.add(v128.load(c + at), v128.load(d + at)),
      );
      v128.store(target + at, f64x2.add(v128.load(target + at), sum));
    }
  }
  const sign = f64x2.splat(variable.sign);
  let squares = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const value = f64x2.mul(v128.load(target + at), sign);
    v128.store(target + at, v128.and(value, f64x2.gt(f64x2.abs(value), f64x2.splat(NOISE))));
    squares = f64x2.add(squares, f64x2.mul(value, value));
  }
  inverseWork += <f64>(rowCount * (variable.length + 8)) / 2;
  return 1 + sumOfLanes(squares);
}

/**
 * Pivots on `alpha[position]`, while the slacks still have the positions of before. For the primal simplex it leaves in
 * the pairs the old pivot row and the old inverse's product with `alpha`; for the dual it renews `rowWeights`.
 */
export function eliminate(position: i32, forDual: bool): void {
  const pivot = alpha[position];
  if (forDual) rowWeights.clear(rowCount + 1);
  tightCount = 0;
  for (let row = 0; row < rowCount; row++) {
    const slack = variableAt(row).position;
    if (slack < 0 || slack === position) tight[tightCount++] = row;
    else if (forDual) rowWeights[slack] = 1;
    else setPair(row, 0, alpha[slack]);
  }
  while (tightCount & 3) tight[tightCount++] = -1;
  // With this entry one formula serves for the pivot row too.
  alpha[position] = pivot - 1;
  for (let at = 0; at < tightCount; at += 4) {
    if (forDual) eliminateFour<i8>(at, position, pivot);
    else eliminateFour<i16>(at, position, pivot);
  }
  alpha[position] = pivot;
  inverseWork += <f64>(rowCount * tightCount);
}

/** The type only selects, when this is compiled, the loop of the dual (one byte) or of the primal. */
function eliminateFour<Method>(first: i32, position: i32, pivot: f64): void {
  const a = inverseColumn(tight[first]);
  const b = inverseColumn(tight[first + 1]);
  const c = inverseColumn(tight[first + 2]);
  const d = inverseColumn(tight[first + 3]);
  const rhoA = denoised(a[position]);
  const rhoB = denoised(b[position]);
  const rhoC = denoised(c[position]);
  const rhoD = denoised(d[position]);
  const factorA = f64x2.splat(rhoA / pivot);
  const factorB = f64x2.splat(rhoB / pivot);
  const factorC = f64x2.splat(rhoC / pivot);
  const factorD = f64x2.splat(rhoD / pivot);
  const column = alpha.address;
  const weights = rowWeights.address;
  let sumA = f64x2.splat(0);
  let sumB = sumA;
  let sumC = sumA;
  let sumD = sumA;
  for (let at: usize = 0, end = (<usize>rowCount) << 3; at < end; at += 16) {
    const entry = v128.load(column + at);
    if (sizeof<Method>() === 1) {
      const ab = f64x2.add(a.subtractAndSquare(at, entry, factorA), b.subtractAndSquare(at, entry, factorB));
      const cd = f64x2.add(c.subtractAndSquare(at, entry, factorC), d.subtractAndSquare(at, entry, factorD));
      v128.store(weights + at, f64x2.add(v128.load(weights + at), f64x2.add(ab, cd)));
    } else {
      sumA = f64x2.add(sumA, a.multiplyAndSubtract(at, entry, factorA));
      sumB = f64x2.add(sumB, b.multiplyAndSubtract(at, entry, factorB));
      sumC = f64x2.add(sumC, c.multiplyAndSubtract(at, entry, factorC));
      sumD = f64x2.add(sumD, d.multiplyAndSubtract(at, entry, factorD));
    }
  }
  if (sizeof<Method>() === 1) return;
  // The pivot's entry of `alpha` was one short.
  setPair(tight[first], rhoA, sumOfLanes(sumA) + rhoA);
  setPair(tight[first + 1], rhoB, sumOfLanes(sumB) + rhoB);
  setPair(tight[first + 2], rhoC, sumOfLanes(sumC) + rhoC);
  setPair(tight[first + 3], rhoD, sumOfLanes(sumD) + rhoD);
}

export function computeRowWeights(): void {
  const weights = rowWeights.address;
  rowWeights.clear(rowCount + 1);
  for (let row = 0; row < rowCount; row++) {
    const column = inverseColumn(row).address;
    for (let at: usize = 0, end = (<usize>rowCount) << 3; at < end; at += 16) {
      const value = v128.load(column + at);
      v128.store(weights + at, f64x2.add(v128.load(weights + at), f64x2.mul(value, value)));
    }
  }
}

/** Adds the row's column of the inverse, times the factor, to a vector by position. */
export function addColumnTo(target: Doubles, row: i32, factor: f64): void {
  const column = inverseColumn(row).address;
  for (let at: usize = 0, end = (<usize>rowCount) << 3; at < end; at += 16) {
    const term = f64x2.mul(v128.load(column + at), f64x2.splat(factor));
    v128.store(target.address + at, f64x2.add(v128.load(target.address + at), term));
  }
}

export function productWithColumn(vector: Doubles, row: i32): f64 {
  const column = inverseColumn(row).address;
  let sum = f64x2.splat(0);
  for (let at: usize = 0, end = (<usize>rowCount) << 3; at < end; at += 16) {
    sum = f64x2.add(sum, f64x2.mul(v128.load(column + at), v128.load(vector.address + at)));
  }
  return sumOfLanes(sum);
}

function denoised(value: f64): f64 {
  return abs(value) > NOISE ? value : 0;
}

function sumOfLanes(vector: v128): f64 {
  return f64x2.extract_lane(vector, 0) + f64x2.extract_lane(vector, 1);
}
