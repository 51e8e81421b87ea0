import { Buffer, Integers } from './arrays';
import { exchange, isAccurate, lowers, uppers, values } from './basis';
import { forgetEdgeWeights, rowWeights, solveAndUpdateRowWeights, weighRows } from './edges';
import { alpha, solveFor, solveTransposed, updateCount } from './inverse';
import { isSlow } from './choice';
import { listMovable, movableAt, movableCount, movableIndex, replaceMovable, spendOnMovable } from './movable';
import { beginPivot, DUAL_TOLERANCE, perturbation, PRIMAL_TOLERANCE, Status } from './progress';
import { basic, rowCount, variableAt, variableCount } from './variables';
import { addMultiple, SMALLEST_PIVOT } from './vectors';

const closeSlots = new Buffer();

/** The dual simplex with steepest edges. It first shifts costs until every reduced cost has its proper sign, so it can start from any basis. */
export function runDual(shift: f64): Status {
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    if (variable.move !== 0 && variable.move * variable.reducedCost < shift) {
      variable.reducedCost = variable.move * perturbation(shift);
    }
  }
  forgetEdgeWeights();
  listMovable();
  for (let position = mostInfeasible(); position >= 0; position = mostInfeasible()) {
    const status = isSlow() ? Status.Slow : beginPivot();
    if (status !== Status.Undecided) return status;
    if (!computePivotRow(position)) break;
    if (!pivotOut(position, values[position] > uppers[position], shift, true)) return Status.Failed;
    if (updateCount === 0) listMovable();
  }
  return Status.Undecided;
}

/** The basic variables that are beyond a bound by more than this. */
export function countInfeasible(tolerance: f64): i32 {
  let count = 0;
  for (let position = 0; position < rowCount; position++) count += <i32>(excess(position) > tolerance);
  return count;
}

function excess(position: i32): f64 {
  const value = values[position];
  // Unlike a comparison, this takes no branch.
  return f64x2.extract_lane(
    f64x2.pmax(f64x2.splat(lowers[position] - value), f64x2.splat(value - uppers[position])),
    0,
  );
}

/** A row's weight is first computed when it is infeasible, two at a time. */
function mostInfeasible(): i32 {
  let best = -1;
  let steepest: f64 = 0;
  let waiting = -1;
  for (let position = 0; position < rowCount; position++) {
    const amount = excess(position);
    if (amount * abs(amount) <= steepest * rowWeights[position] || amount <= PRIMAL_TOLERANCE) continue;
    if (rowWeights[position] !== 0) best = position;
    else if (waiting < 0) {
      waiting = position;
      continue;
    } else {
      best = steeper(best, weighBoth(waiting, position));
      waiting = -1;
    }
    steepest = steepness(best);
  }
  return waiting < 0 ? best : steeper(best, weighBoth(waiting, waiting));
}

function weighBoth(first: i32, second: i32): i32 {
  weighRows(first, second);
  return steeper(first, second);
}

function steeper(first: i32, second: i32): i32 {
  return first >= 0 && steepness(first) >= steepness(second) ? first : second;
}

function steepness(position: i32): f64 {
  return (excess(position) * excess(position)) / rowWeights[position];
}

/** Returns whether the inverse was accurate. */
export function computePivotRow(position: i32): bool {
  solveTransposed(position, null);
  multiplyMovable();
  return isAccurate(variableAt(basic[position]));
}

/** After `computePivotRow`: takes the basic variable to one of its bounds. False if nothing can take its place. */
export function pivotOut(position: i32, toUpper: bool, shift: f64, weighted: bool): bool {
  const direction: f64 = toUpper ? 1 : -1;
  const slot = enteringSlot(direction);
  if (slot < 0) return false;
  const index = movableIndex(slot);
  const leavingIndex = basic[position];
  const entering = variableAt(index);
  const leaving = variableAt(leavingIndex);
  const dualStep = entering.move * entering.reducedCost > 0 ? entering.reducedCost / entering.alpha : 0;
  for (let other = 0; other < movableCount; other++) {
    const variable = movableAt(other);
    variable.reducedCost -= dualStep * variable.alpha;
  }
  entering.reducedCost = 0;
  leaving.reducedCost = dualStep !== 0 ? -dualStep : -direction * perturbation(shift);
  if (weighted) solveAndUpdateRowWeights(entering, position);
  else solveFor(entering);
  const step = (values[position] - (toUpper ? uppers[position] : lowers[position])) / alpha[position];
  addMultiple(values, alpha, -step);
  values[position] = entering.bound + step;
  exchange(position, index, toUpper);
  replaceMovable(slot, leavingIndex);
  return true;
}

export function multiplyMovable(): void {
  spendOnMovable();
  for (let slot = 0; slot < movableCount; slot++) {
    const variable = movableAt(slot);
    variable.alpha = variable.product();
  }
}

/** Harris's ratio test, on the reduced costs. Returns a slot of the movable variables, or -1. */
export function enteringSlot(direction: f64): i32 {
  const close = changetype<Integers>(closeSlots.reserve(4 * <usize>movableCount));
  let count = 0;
  let longest = f64.MAX_VALUE;
  for (let slot = 0; slot < movableCount; slot++) {
    const variable = movableAt(slot);
    const rate = direction * variable.move * variable.alpha;
    const cost = abs(variable.reducedCost);
    if (cost > longest * rate || rate <= SMALLEST_PIVOT) continue;
    close[count++] = slot;
    longest = min(longest, (cost + DUAL_TOLERANCE) / rate);
  }
  let best = -1;
  let largest: f64 = 0;
  for (let at = 0; at < count; at++) {
    const variable = movableAt(close[at]);
    const rate = abs(variable.alpha);
    if (abs(variable.reducedCost) > longest * rate || rate <= largest) continue;
    largest = rate;
    best = close[at];
  }
  return best;
}
