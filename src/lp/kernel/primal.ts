import { exchange, isAccurate, lowers, uppers, values } from './basis';
import { forgetRowWeights, keptUnknown, weighEdges } from './edges';
import { alpha, solveFor, solveTransposed, updateCount } from './inverse';
import { isSlow } from './choice';
import { listMovable, movableAt, movableCount, movableIndex, replaceMovable, spendOnMovable } from './movable';
import { beginPivot, DUAL_TOLERANCE, perturbation, PRIMAL_TOLERANCE, Status } from './progress';
import { basic, rowCount, Variable, variableAt, variableCount } from './variables';
import { addMultiple, dot, SMALLEST_PIVOT } from './vectors';

/** The primal simplex with steepest edges, from a feasible basis whose values it first moves off their bounds. */
export function runPrimal(shift: f64): Status {
  for (let position = 0; position < rowCount; position++) {
    if (lowers[position] === uppers[position]) continue;
    if (values[position] < lowers[position] + shift) values[position] = lowers[position] + perturbation(shift);
    if (values[position] > uppers[position] - shift) values[position] = uppers[position] - perturbation(shift);
  }
  forgetRowWeights();
  listMovable();
  for (let slot = steepestEdge(); slot >= 0; slot = steepestEdge()) {
    const status = isSlow() ? Status.Slow : beginPivot();
    if (status !== Status.Undecided) return status;
    const entering = movableAt(slot);
    const move = entering.move;
    solveFor(entering);
    entering.weight = 1 + dot(alpha, alpha);
    const position = blockingPosition(move);
    const range = entering.upper - entering.lower;
    const step = position < 0 ? range : min(range, max(0, room(position, move)) / abs(alpha[position]));
    if (step === Infinity) return Status.Failed;
    addMultiple(values, alpha, -step * move);
    if (step === range) {
      entering.move = -move;
      continue;
    }
    const leavingIndex = basic[position];
    const leaving = variableAt(leavingIndex);
    values[position] = entering.bound + move * (step > 0 ? step : perturbation(shift));
    solveTransposed(position, alpha);
    updateEdges(entering, leaving, alpha[position]);
    exchange(position, movableIndex(slot), move * alpha[position] < 0);
    if (updateCount === 0) listMovable();
    else replaceMovable(slot, leavingIndex);
    if (!isAccurate(leaving)) break;
  }
  return Status.Undecided;
}

export function countAttractive(): i32 {
  let count = 0;
  for (let index = 0; index < variableCount; index++) {
    count += <i32>(variableAt(index).move * variableAt(index).reducedCost < -DUAL_TOLERANCE);
  }
  return count;
}

/** The slot of the variable to enter, or -1. An edge's length is first computed when it is needed, two at a time. */
export function steepestEdge(): i32 {
  let best = -1;
  let steepest: f64 = 0;
  let waiting = -1;
  for (let slot = 0; slot < movableCount; slot++) {
    const variable = movableAt(slot);
    const gain = -variable.move * variable.reducedCost;
    // The first test nearly always decides, which makes it cheap.
    if (gain * abs(gain) <= steepest * variable.weight || gain <= DUAL_TOLERANCE) continue;
    if (variable.weight !== 0) best = slot;
    else if (waiting < 0) {
      waiting = slot;
      continue;
    } else {
      best = steeper(best, weighBoth(waiting, slot));
      waiting = -1;
    }
    steepest = steepness(best);
  }
  return waiting < 0 ? best : steeper(best, weighBoth(waiting, waiting));
}

/** Returns the steeper. */
function weighBoth(first: i32, second: i32): i32 {
  weighEdges(movableAt(first), movableAt(second));
  return steeper(first, second);
}

function steeper(first: i32, second: i32): i32 {
  return first >= 0 && steepness(first) >= steepness(second) ? first : second;
}

function steepness(slot: i32): f64 {
  const variable = movableAt(slot);
  return (variable.reducedCost * variable.reducedCost) / variable.weight;
}

/** The way of the basic variable is chosen without a branch, which would be foreseen half the time. */
export function room(position: i32, move: f64): f64 {
  const falling = f64x2.gt(f64x2.splat(move * alpha[position]), f64x2.splat(0));
  const down = f64x2.splat(values[position] - lowers[position]);
  const up = f64x2.splat(uppers[position] - values[position]);
  return f64x2.extract_lane(v128.bitselect(down, up, falling), 0);
}

/** Harris's ratio test: the largest pivot among those that block within the tolerance. */
export function blockingPosition(move: f64): i32 {
  let longest = Infinity;
  for (let position = 0; position < rowCount; position++) {
    const rate = abs(alpha[position]);
    const reach = room(position, move) + PRIMAL_TOLERANCE;
    if (reach < longest * rate && rate > SMALLEST_PIVOT) longest = max(reach, PRIMAL_TOLERANCE / 8) / rate;
  }
  let best = -1;
  let largest = SMALLEST_PIVOT;
  for (let position = 0; position < rowCount && longest < Infinity; position++) {
    const rate = abs(alpha[position]);
    if (room(position, move) > longest * rate || rate <= largest) continue;
    largest = rate;
    best = position;
  }
  return best;
}

/** Reduced costs, and the lengths of the edges by the recurrence of Goldfarb and Reid. */
export function updateEdges(entering: Variable, leaving: Variable, pivot: f64): void {
  const reducedCost = entering.reducedCost;
  const weight = entering.weight;
  const scale = 1 / pivot;
  spendOnMovable();
  for (let slot = 0; slot < movableCount; slot++) {
    const variable = movableAt(slot);
    const products = variable.products();
    const ratio = f64x2.extract_lane(products, 0) * scale;
    variable.reducedCost -= variable.sign * ratio * reducedCost;
    const updated = variable.weight + ratio * (ratio * weight - 2 * f64x2.extract_lane(products, 1));
    variable.weight = keptUnknown(variable.weight, updated, 1);
  }
  entering.reducedCost = 0;
  leaving.reducedCost = -reducedCost * scale;
  leaving.weight = weight * scale * scale;
}
