import { byRow, Doubles, Integers, Singles } from './arrays';
import {
  alpha,
  inverseColumn,
  multiplyColumn,
  pending,
  pendingColumn,
  pendingRow,
  rho,
  singleOf,
  version,
} from './inverse';
import { rowCount, setPair, Variable, variableAt } from './variables';
import { addSquares, addTerm, bytesOf, dot, finishSum, fourDots, narrow } from './vectors';

// The lengths of edges, for steepest-edge pivoting. They take a product with the whole inverse for each pivot. But they
// only choose among valid pivots, so a copy in single precision will do, at half the memory and twice the lanes.

/** The recurrence can lose all digits of a weight, and must not make it vanish. */
const LEAST_ROW_WEIGHT = 1e-3;

/** By position: the squared length of that row of the inverse. Only the dual simplex keeps them current. */
export const rowWeights = byRow<Doubles>();
const operand = byRow<Singles>();
const product = byRow<Singles>();
const tight = byRow<Integers>();
let copiedVersion = -1;
let copiedPivots = 0;

/** The squared length of the variable's edge. */
export function edgeWeight(variable: Variable): f64 {
  updateCopy();
  multiplyColumn<f32>(product.address, variable);
  return 1 + dot<f32>(product.address, product.address);
}

/** Sets the pairs to `rho` and to the product of `alpha` with the inverse, which the primal recurrence needs. */
export function preparePrimalUpdate(): void {
  updateCopy();
  narrow(operand, alpha);
  memory.fill(product.address, 0, bytesOf<f32>());
  for (let pivot = 0; pivot < pending; pivot++) {
    const factor = dot<f32>(operand.address, singleOf(pendingColumn(pivot)).address);
    addTerm<f32>(product.address, singleOf(pendingRow(pivot)).address, factor);
  }
  finishSum<f32>(product.address);
  let count = 0;
  for (let row = 0; row < rowCount; row++) {
    const slack = variableAt(row).position;
    if (slack < 0) tight[count++] = row;
    else setPair(row, rho[row], alpha[slack]);
  }
  for (; count & 3; count++) tight[count] = tight[0];
  for (let at = 0; at < count; at += 4) {
    const dots = fourDots(
      operand.address,
      tightColumn(at),
      tightColumn(at + 1),
      tightColumn(at + 2),
      tightColumn(at + 3),
    );
    setTightPair(tight[at], f32x4.extract_lane(dots, 0));
    setTightPair(tight[at + 1], f32x4.extract_lane(dots, 1));
    setTightPair(tight[at + 2], f32x4.extract_lane(dots, 2));
    setTightPair(tight[at + 3], f32x4.extract_lane(dots, 3));
  }
}

/** No pivot may be pending. */
export function computeRowWeights(): void {
  updateCopy();
  memory.fill(product.address, 0, bytesOf<f32>());
  for (let row = 0; row < rowCount; row++) addSquares(product, singleOf(inverseColumn(row)));
  for (let position = 0; position < rowCount; position++) rowWeights[position] = product[position];
}

/** Before a pivot on `alpha` and `rho`, by the recurrence of Forrest and Goldfarb. */
export function updateRowWeights(position: i32): void {
  updateCopy();
  narrow(operand, rho);
  memory.fill(product.address, 0, bytesOf<f32>());
  for (let row = 0; row < rowCount; row++)
    addTerm<f32>(product.address, singleOf(inverseColumn(row)).address, rho[row]);
  for (let pivot = 0; pivot < pending; pivot++) {
    const factor = dot<f32>(operand.address, singleOf(pendingRow(pivot)).address);
    addTerm<f32>(product.address, singleOf(pendingColumn(pivot)).address, -factor);
  }
  finishSum<f32>(product.address);
  const weight = dot<f64>(rho.address, rho.address);
  const scale = 1 / alpha[position];
  for (let other = 0; other < rowCount; other++) {
    const ratio = alpha[other] * scale;
    const updated = rowWeights[other] + ratio * (ratio * weight - 2 * product[other]);
    rowWeights[other] = updated > LEAST_ROW_WEIGHT ? updated : LEAST_ROW_WEIGHT;
  }
  rowWeights[position] = weight * scale * scale;
}

function updateCopy(): void {
  if (copiedVersion !== version) {
    for (let row = 0; row < rowCount; row++) copy(inverseColumn(row));
    copiedVersion = version;
    copiedPivots = 0;
  }
  for (; copiedPivots < pending; copiedPivots++) {
    copy(pendingColumn(copiedPivots));
    copy(pendingRow(copiedPivots));
  }
}

function copy(vector: Doubles): void {
  narrow(singleOf(vector), vector);
}

function tightColumn(at: i32): usize {
  return singleOf(inverseColumn(tight[at])).address;
}

function setTightPair(row: i32, withMatrix: f32): void {
  setPair(row, rho[row], <f64>withMatrix - product[row]);
}
