import { byRow, Doubles, Integers } from './arrays';
import { forgetEdgeWeights, forgetRowWeights } from './edges';
import { solveForward } from './factors';
import { addUpdate, alpha, dropUpdates, needsFactors, readSolved, solveFor, solveTransposed } from './inverse';
import { coveredBy, factorise } from './markowitz';
import { allowPivots, restartPerturbations, spend, work } from './progress';
import { basic, entryCount, pairOf, rowCount, setPair, Variable, variableAt, variableCount } from './variables';
import { addMultiple, paddedCount, SMALLEST_PIVOT } from './vectors';

/** What the equations may be off by, after at most so many corrections. */
const RESIDUAL = 1e-11;
const CORRECTIONS = 4;
/** The factors are made afresh when the product of their inverse with the basis is this far off. */
const DRIFT = 1e-7;

/** By position: the basic variable's value and bounds. */
export const values = byRow<Doubles>();
export const lowers = byRow<Doubles>();
export const uppers = byRow<Doubles>();
const residuals = byRow<Doubles>();
const candidates = byRow<Integers>();
let drifted = false;
/** The factors are those of another LP. */
export let outdated = false;

/** For whoever replaces the LP: no later pivot may depend on the earlier one. */
export function forgetHistory(): void {
  drifted = outdated = false;
  dropUpdates(0);
  allowPivots(Infinity);
  restartPerturbations();
}

export function outdateFactors(): void {
  outdated = true;
}

export function basicValue(variable: Variable): f64 {
  return variable.position >= 0 ? values[variable.position] : variable.bound;
}

/** Pivots, after `solveFor` the entering variable. */
export function exchange(position: i32, entering: i32, leavesAtUpper: bool): void {
  variableAt(basic[position]).leaveBasis(leavesAtUpper);
  place(position, entering);
  addUpdate(position);
  if (needsFactors()) refactor();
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

/** Pivots the marked variables in, in place of others, as far as they are independent. Clears the marks. */
export function adoptMarked(): void {
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    if (variable.mark === 0 || variable.position >= 0) continue;
    if (outdated) refactor();
    solveFor(variable);
    let best = -1;
    let largest = SMALLEST_PIVOT;
    for (let position = 0; position < rowCount; position++) {
      if (abs(alpha[position]) <= largest || variableAt(basic[position]).mark !== 0) continue;
      largest = abs(alpha[position]);
      best = position;
    }
    if (best < 0) continue;
    exchange(best, index, false);
    forgetWeights();
  }
  for (let index = 0; index < variableCount; index++) variableAt(index).mark = 0;
}

export function forgetWeights(): void {
  forgetEdgeWeights();
  forgetRowWeights();
}

/** Makes a basis of the marked variables, as far as they are independent, and of slacks. Clears the marks, and returns whether they were one. */
export function loadMarked(): bool {
  let count = 0;
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    if (variable.mark !== 0 && count < 2 * rowCount) candidates[count++] = index;
    variable.mark = 0;
  }
  const regular = factorOrRepair(count);
  replaceBasis();
  return regular;
}

export function refactor(): void {
  memory.copy(changetype<usize>(candidates), changetype<usize>(basic), 4 * rowCount);
  if (factorOrRepair(rowCount)) return;
  replaceBasis();
  drifted = true;
}

/** Returns whether the candidates were a basis. If not, it leaves one in their place. */
function factorOrRepair(count: i32): bool {
  let regular = true;
  let before = work();
  while (factorise(candidates, count) < rowCount || count > rowCount) {
    for (let row = 0; row < rowCount; row++) coveredBy[row] = coveredBy[row] < 0 ? row : candidates[coveredBy[row]];
    memory.copy(changetype<usize>(candidates), changetype<usize>(coveredBy), 4 * rowCount);
    count = rowCount;
    regular = false;
    before = work();
  }
  dropUpdates(work() - before);
  outdated = false;
  return regular;
}

function replaceBasis(): void {
  for (let position = 0; position < rowCount; position++) variableAt(basic[position]).leaveBasis(false);
  for (let position = 0; position < rowCount; position++) place(position, candidates[position]);
  values.clear(paddedCount());
  forgetWeights();
}

/** Makes values and reduced costs those of the true LP, whatever was perturbed or changed. False if it cannot. */
export function refresh(): bool {
  spend(4 * entryCount + 60 * variableCount);
  if (outdated) refactor();
  if (!drifted && correctValues() && correctDuals()) return true;
  refactor();
  drifted = false;
  values.clear(paddedCount());
  for (let row = 0; row < rowCount; row++) variableAt(row).reducedCost = 0;
  return correctValues() && correctDuals();
}

export function correctValues(): bool {
  for (let pass = 0; pass < CORRECTIONS; pass++) {
    let scale: f64 = 1;
    residuals.clear(rowCount);
    for (let index = 0; index < variableCount; index++) {
      const variable = variableAt(index);
      const value = basicValue(variable);
      if (value === 0) continue;
      scale = max(scale, abs(value) / 100);
      variable.addTo(residuals, -value);
    }
    const error = largest(residuals);
    if (error <= RESIDUAL * scale) return true;
    // At their own size they would be taken for noise.
    for (let row = 0; row < rowCount; row++) setPair(row, residuals[row] / error, 0);
    solveForward();
    readSolved(residuals, 0);
    addMultiple(values, residuals, error);
  }
  return false;
}

/** A row's dual is minus the reduced cost of its slack. */
export function correctDuals(): bool {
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
    const error = largest(residuals);
    if (error <= RESIDUAL * scale) {
      for (let index = rowCount; index < variableCount; index++) {
        const variable = variableAt(index);
        variable.reducedCost = variable.position >= 0 ? 0 : variable.cost - variable.product();
      }
      return true;
    }
    for (let position = 0; position < rowCount; position++) residuals[position] /= error;
    solveTransposed(-1, residuals);
    for (let row = 0; row < rowCount; row++) {
      const slack = variableAt(row);
      if (slack.position < 0) slack.reducedCost -= error * load<f64>(pairOf(row), 8);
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
