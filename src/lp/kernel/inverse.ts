import { Buffer, byRow, Doubles, Integers } from './arrays';
import { pairAt, solveBackward, solveForward } from './factors';
import { spend } from './progress';
import { pairOf, rowCount, Variable } from './variables';
import { addTerm, dot, finishSum, paddedCount, scale, vectorBytes, withoutNoise } from './vectors';

// The inverse of the basis is  Eₖ … E₁ (LU)⁻¹,  with  Eᵢ = I − uᵢ eᵀ  for each pivot since the factors were made: e marks
// its position. The uᵢ are full. They depend on one another only through their entries at those positions, the crossings,
// so a solve first finds all their multiples and then adds them up in one pass.

const MOST_UPDATES = 160;

/** What `solveFor` gave last, by position. */
export const alpha = byRow<Doubles>();
export let updateCount = 0;
const updates = new Buffer();
const positions = byRow<Integers>();
const multiples = byRow<Doubles>();
const crossings = heap.alloc(8 * MOST_UPDATES * MOST_UPDATES);
let workOfFactors: f64 = 0;

export function dropUpdates(work: f64): void {
  updateCount = 0;
  workOfFactors = work;
}

export function factorWork(): f64 {
  return workOfFactors;
}

/** New factors pay once the updates have cost as much. */
export function needsFactors(): bool {
  const perPivot = <f64>(updateCount * rowCount);
  return updateCount === MOST_UPDATES || (perPivot * updateCount) / 2 > workOfFactors;
}

/** Pivots on `alpha`. */
export function addUpdate(position: i32): void {
  updates.reserve(<usize>(updateCount + 1) * vectorBytes());
  const update = updateAt(updateCount);
  scale(update, alpha, 1 / alpha[position]);
  update[position] -= 1 / alpha[position];
  for (let earlier = 0; earlier < updateCount; earlier++)
    crossingsOf(updateCount)[earlier] = updateAt(earlier)[position];
  positions[updateCount++] = position;
}

/** Sets `alpha` to the inverse times the variable's column. */
export function solveFor(variable: Variable): void {
  memory.fill(pairOf(0), 0, 16 * rowCount);
  solveWith(variable);
}

/** Also multiplies the second vector in the pairs by row, for `readSolved`. The first must be zero. */
export function solveWith(variable: Variable): void {
  addColumn(variable, 0);
  solveForward();
  readSolved(alpha, 0);
}

export function addColumn(variable: Variable, lane: i32): void {
  for (let entry = 0; entry < variable.length; entry++) {
    const address = pairOf(variable.row(entry)) + 8 * lane;
    store<f64>(address, load<f64>(address) + variable.sign);
  }
}

/** Ends the product with the inverse that `solveForward` has begun, for one of the two lanes. */
export function readSolved(target: Doubles, lane: i32): void {
  for (let position = 0; position < rowCount; position++) target[position] = load<f64>(pairAt(position) + 8 * lane);
  for (let position = rowCount; position < paddedCount(); position++) target[position] = 0;
  for (let update = 0; update < updateCount; update++) {
    const crossing = crossingsOf(update);
    let multiple = target[positions[update]];
    for (let earlier = 0; earlier < update; earlier++) multiple -= multiples[earlier] * crossing[earlier];
    multiples[update] = withoutNoise(multiple);
  }
  for (let update = 0; update < updateCount; update++) addTerm(target, updateAt(update), -multiples[update]);
  finishSum(target);
  scale(target, target, 1);
  spend(updateCount * updateCount + 3 * rowCount);
}

/** Sets the pairs by row to that row of the inverse, and to the product of a vector with the inverse. Either may be left out. */
export function solveTransposed(position: i32, vector: Doubles | null): void {
  memory.fill(pairAt(0), 0, 16 * rowCount);
  if (position >= 0) writeUnit(position, 0);
  if (vector) writeVector(vector, 1);
  solveBackward();
}

/** Sets the pairs by row to two rows of the inverse. */
export function solveTwoRows(first: i32, second: i32): void {
  memory.fill(pairAt(0), 0, 16 * rowCount);
  writeUnit(first, 0);
  writeUnit(second, 1);
  solveBackward();
}

function writeVector(vector: Doubles, lane: i32): void {
  for (let position = 0; position < rowCount; position++) store<f64>(pairAt(position) + 8 * lane, vector[position]);
  for (let update = 0; update < updateCount; update++) multiples[update] = dot(vector, updateAt(update));
  undoUpdates(lane);
}

function writeUnit(position: i32, lane: i32): void {
  store<f64>(pairAt(position) + 8 * lane, 1);
  for (let update = 0; update < updateCount; update++) multiples[update] = updateAt(update)[position];
  undoUpdates(lane);
}

/** `multiples` has the products of that lane with the updates. */
function undoUpdates(lane: i32): void {
  for (let update = updateCount - 1; update >= 0; update--) {
    const multiple = withoutNoise(multiples[update]);
    if (multiple === 0) continue;
    const crossing = crossingsOf(update);
    for (let earlier = 0; earlier < update; earlier++) multiples[earlier] -= multiple * crossing[earlier];
    const entry = pairAt(positions[update]) + 8 * lane;
    store<f64>(entry, load<f64>(entry) - multiple);
  }
  spend(updateCount * updateCount + rowCount);
}

function updateAt(update: i32): Doubles {
  return changetype<Doubles>(updates.address + <usize>update * vectorBytes());
}

/** The entries of the earlier updates at the position of this one. */
function crossingsOf(update: i32): Doubles {
  return changetype<Doubles>(crossings + 8 * MOST_UPDATES * <usize>update);
}
