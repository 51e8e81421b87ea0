import { byRow, Doubles } from './arrays';
import {
  alpha,
  computeInverseRow,
  dropPending,
  eliminate,
  expectPivots,
  growInverse,
  inverseColumn,
  settle,
  solveFor,
} from './inverse';
import { restartPerturbations } from './progress';
import { basic, rowCount, setPair, Variable, variableAt, variableCount } from './variables';
import { addTerm, dot, finishSum, paddedCount } from './vectors';

export const SMALLEST_PIVOT = 1e-7;
/** What the equations may be off by, after at most so many corrections. */
const RESIDUAL = 1e-11;
const CORRECTIONS = 4;
/** The inverse is computed afresh when its product with the basis is this far off. */
const DRIFT = 1e-9;

/** By position: the basic variable's value and bounds. */
export const values = byRow<Doubles>();
export const lowers = byRow<Doubles>();
export const uppers = byRow<Doubles>();
const residuals = byRow<Doubles>();
let drifted = false;

/** For whoever replaces the LP: no later pivot may depend on the earlier one. */
export function forgetHistory(): void {
  drifted = false;
  dropPending();
  expectPivots(Infinity);
  restartPerturbations();
}

/** Pivots, after `solveFor` the entering variable and `computeInverseRow` of the position. */
export function exchange(position: i32, entering: i32, leavesAtUpper: bool): void {
  variableAt(basic[position]).leaveBasis(leavesAtUpper);
  place(position, entering);
  eliminate(position);
}

export function place(position: i32, index: i32): void {
  const variable = variableAt(index);
  basic[position] = index;
  variable.position = position;
  variable.move = 0;
  lowers[position] = variable.lower;
  uppers[position] = variable.upper;
}

/** With the pivot row of the inverse in the pairs: whether it still gives 1 for its own variable. */
export function isAccurate(leaving: Variable): bool {
  if (!(abs(leaving.product() - 1) < DRIFT)) drifted = true;
  return !drifted;
}

export function forgetEdgeWeights(): void {
  for (let index = 0; index < variableCount; index++) variableAt(index).weight = 0;
}

/** Pivots the marked variables in, in place of others, as far as they are independent. Clears the marks. */
export function adoptMarked(): void {
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    if (variable.mark === 0 || variable.position >= 0) continue;
    solveFor(variable);
    let best = -1;
    let largest = SMALLEST_PIVOT;
    for (let position = 0; position < rowCount; position++) {
      if (abs(alpha[position]) <= largest || variableAt(basic[position]).mark !== 0) continue;
      largest = abs(alpha[position]);
      best = position;
    }
    if (best < 0) continue;
    computeInverseRow(best);
    exchange(best, index, variableAt(basic[best]).alpha < 0);
  }
  for (let index = 0; index < variableCount; index++) variableAt(index).mark = 0;
  settle();
  forgetEdgeWeights();
}

export function reinvert(): void {
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    variable.mark = variable.position >= 0 ? 1 : 0;
    variable.reducedCost = 0;
    // `adoptMarked` returns a slack to the bound noted here.
    variable.alpha = variable.move;
    if (index < rowCount) place(index, index);
    else if (variable.position >= 0) variable.leaveBasis(false);
  }
  growInverse(0);
  adoptMarked();
  values.clear(paddedCount());
  drifted = false;
}

/** Makes values and reduced costs those of the true LP, whatever was perturbed or changed. False if it cannot. */
export function refresh(): bool {
  if (!drifted && correctValues() && correctDuals()) return true;
  reinvert();
  return correctValues() && correctDuals();
}

function correctValues(): bool {
  settle();
  for (let pass = 0; pass < CORRECTIONS; pass++) {
    let scale: f64 = 1;
    residuals.clear(rowCount);
    for (let index = 0; index < variableCount; index++) {
      const variable = variableAt(index);
      const value = variable.sign * (variable.position >= 0 ? values[variable.position] : variable.bound);
      if (value === 0) continue;
      scale = max(scale, abs(value) / 100);
      for (let entry = 0; entry < variable.length; entry++) residuals[variable.row(entry)] -= value;
    }
    if (largest(residuals) <= RESIDUAL * scale) return true;
    for (let row = 0; row < rowCount; row++) addTerm<f64>(values.address, inverseColumn(row).address, residuals[row]);
    finishSum<f64>(values.address);
  }
  return false;
}

/** A row's dual is minus the reduced cost of its slack. */
export function correctDuals(): bool {
  settle();
  residuals.clear(paddedCount());
  for (let pass = 0; pass < CORRECTIONS; pass++) {
    let scale: f64 = 1;
    for (let row = 0; row < rowCount; row++) {
      const slack = variableAt(row);
      if (slack.position >= 0) slack.reducedCost = 0;
      setPair(row, -slack.reducedCost, 0);
      scale = max(scale, abs(slack.reducedCost) / 100);
    }
    for (let position = 0; position < rowCount; position++) {
      const variable = variableAt(basic[position]);
      residuals[position] = variable.cost - variable.product();
    }
    if (largest(residuals) <= RESIDUAL * scale) {
      for (let index = rowCount; index < variableCount; index++) {
        const variable = variableAt(index);
        variable.reducedCost = variable.position >= 0 ? 0 : variable.cost - variable.product();
      }
      return true;
    }
    for (let row = 0; row < rowCount; row++) {
      const slack = variableAt(row);
      if (slack.position < 0) slack.reducedCost -= dot<f64>(residuals.address, inverseColumn(row).address);
    }
  }
  return false;
}

/** Columns that are not basic are zero, and slacks cost nothing. */
export function objective(): f64 {
  let total: f64 = 0;
  for (let position = 0; position < rowCount; position++) total += variableAt(basic[position]).cost * values[position];
  return total;
}

/** NaN if any entry is. */
function largest(vector: Doubles): f64 {
  let most: f64 = 0;
  for (let row = 0; row < rowCount; row++) most = max(most, abs(vector[row]));
  return most;
}
