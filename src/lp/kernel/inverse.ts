import { Buffer, byRow, Doubles, Integers, Singles } from './arrays';
import { rowCount, Variable, variableAt } from './variables';
import { addTerm, bytesOf, finishSum, paddedCount, scale, storeFour, subtractProduct } from './vectors';

// The inverse of the basis is  M − Σ uₖ vₖᵀ.  M is dense, with a column for each row of the LP and in it an entry for each
// position in the basis. Each term is a pivot that is still pending: M outgrows the fast caches, so it is updated for
// many pivots in one pass. One block of memory holds, in vectors of `stride` numbers,
//
//     a spare column | M | the uₖ | the vₖ | all of these again, in single precision (see edges.ts)

const MOST_PENDING = 64;
/** More would save few passes over M, and slow every product with the inverse. */
const USUAL_PENDING = 32;

/** What `solveFor` and `computeInverseRow` gave last. */
export const alpha = byRow<Doubles>();
export const rho = byRow<Doubles>();
export let pending = 0;
/** Counts the changes of M. */
export let version = 0;
let pendingLimit = USUAL_PENDING;
const tight = byRow<Integers>();
const factors = changetype<Doubles>(memory.data(32 * MOST_PENDING, 16));
const panels = new Buffer();
let matrix = heap.alloc(16);
let singles: usize = 0;
let stride = 0;

/** Of M, which is the inverse after `settle`. */
export function inverseColumn(row: i32): Doubles {
  return changetype<Doubles>(matrix + ((<usize>((row + 1) * stride)) << 3));
}

/** uₖ, by position. */
export function pendingColumn(pivot: i32): Doubles {
  return inverseColumn(stride + pivot);
}

/** vₖ, by row. */
export function pendingRow(pivot: i32): Doubles {
  return inverseColumn(stride + MOST_PENDING + pivot);
}

export function singleOf(vector: Doubles): Singles {
  return changetype<Singles>(singles + ((vector.address - matrix) >> 1));
}

/** A short solve is likely a probe, which is undone: if all its pivots stay pending, M is never updated. */
export function expectPivots(count: f64): void {
  pendingLimit = count < MOST_PENDING ? MOST_PENDING : USUAL_PENDING;
}

/** For whoever overwrites M. */
export function dropPending(): void {
  pending = 0;
  version++;
}

export function inverseHasRoom(): bool {
  return rowCount + 2 <= stride;
}

/** Extends M, settled for so many rows, by unit columns and rows, up to all rows. */
export function growInverse(rows: i32): void {
  dropPending();
  if (!inverseHasRoom()) {
    const narrow = stride;
    // An odd number of cache lines, so that the columns do not compete for the same sets of the cache.
    stride = ((rowCount + (rowCount >> 2) + 16) & ~15) + 8;
    const numbers = <usize>(stride * (stride + 1 + 2 * MOST_PENDING));
    matrix = heap.realloc(matrix, 12 * numbers);
    singles = matrix + 8 * numbers;
    for (let row = rows - 1; row >= 0; row--) {
      memory.copy(inverseColumn(row).address, matrix + ((<usize>((row + 1) * narrow)) << 3), (<usize>rows) << 3);
    }
  }
  for (let row = -1; row < rowCount; row++) {
    const kept = row >= 0 && row < rows ? rows : 0;
    memory.fill(inverseColumn(row).address + ((<usize>kept) << 3), 0, (<usize>(paddedCount() - kept)) << 3);
    if (row >= rows) inverseColumn(row)[row] = 1;
  }
}

/** Sets `alpha` to the inverse times the variable's column. */
export function solveFor(variable: Variable): void {
  multiplyColumn<f64>(alpha.address, variable);
  scale(alpha, alpha, variable.sign);
}

/** Sets the target to the inverse times the variable's unsigned column. */
export function multiplyColumn<Float>(target: usize, variable: Variable): void {
  memory.fill(target, 0, bytesOf<Float>());
  for (let entry = 0; entry < variable.length; entry++) {
    addTerm<Float>(target, addressOf<Float>(inverseColumn(variable.row(entry))), 1);
  }
  for (let pivot = 0; pivot < pending; pivot++) {
    const row = pendingRow(pivot);
    let product: f64 = 0;
    for (let entry = 0; entry < variable.length; entry++) product += row[variable.row(entry)];
    addTerm<Float>(target, addressOf<Float>(pendingColumn(pivot)), -product);
  }
  finishSum<Float>(target);
}

/** Sets `rho` to that row of the inverse. */
export function computeInverseRow(position: i32): void {
  for (let row = 0; row < rowCount; row++) rho[row] = inverseColumn(row)[position];
  for (let row = rowCount; row < paddedCount(); row++) rho[row] = 0;
  for (let pivot = 0; pivot < pending; pivot++) {
    addTerm<f64>(rho.address, pendingRow(pivot).address, -pendingColumn(pivot)[position]);
  }
  finishSum<f64>(rho.address);
  scale(rho, rho, 1);
}

/** Pivots on `alpha` and `rho`, which cross at this position, once the variables have changed places. */
export function eliminate(position: i32): void {
  const column = pendingColumn(pending);
  memory.copy(column.address, alpha.address, bytesOf<f64>());
  // With this entry one formula serves for the pivot row too.
  column[position] -= 1;
  scale(pendingRow(pending), rho, 1 / alpha[position]);
  if (++pending >= pendingLimit) settle();
}

/** Takes the pending pivots into M. A row whose slack is basic has a unit column. */
export function settle(): void {
  if (pending === 0) return;
  let count = 0;
  for (let row = 0; row < rowCount; row++) {
    const slack = variableAt(row).position;
    if (slack >= 0) {
      inverseColumn(row).clear(rowCount);
      inverseColumn(row)[slack] = 1;
    } else if (isTouched(row)) tight[count++] = row;
  }
  for (; count & 3; count++) tight[count] = -1;
  const packed = packPendingColumns();
  for (let at = 0; at < count; at += 4) {
    for (let lane = 0; lane < 4; lane++) {
      const row = tight[at + lane];
      for (let pivot = 0; pivot < pending; pivot++) factors[4 * pivot + lane] = row < 0 ? 0 : pendingRow(pivot)[row];
    }
    subtractProduct(
      inverseColumn(tight[at]).address,
      inverseColumn(tight[at + 1]).address,
      inverseColumn(tight[at + 2]).address,
      inverseColumn(tight[at + 3]).address,
      packed,
      factors.address,
      pending,
    );
  }
  dropPending();
}

function packPendingColumns(): usize {
  const start = panels.reserve(<usize>pending * bytesOf<f64>());
  for (let pivot = 0; pivot < pending; pivot++) {
    const column = pendingColumn(pivot).address;
    for (let at: usize = 0, end = bytesOf<f64>(); at < end; at += 32) {
      storeFour(start + at * <usize>pending + 32 * <usize>pivot, v128.load(column + at), v128.load(column + at, 16));
    }
  }
  return start;
}

function isTouched(row: i32): bool {
  for (let pivot = 0; pivot < pending; pivot++) if (pendingRow(pivot)[row] !== 0) return true;
  return false;
}

function addressOf<Float>(vector: Doubles): usize {
  return sizeof<Float>() === 8 ? vector.address : singleOf(vector).address;
}
