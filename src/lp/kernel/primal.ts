import { exchange, isAccurate, lowers, SMALLEST_PIVOT, uppers, values } from './basis';
import { edgeWeight, preparePrimalUpdate } from './edges';
import { alpha, computeInverseRow, solveFor } from './inverse';
import { beginPivot, DUAL_TOLERANCE, perturbation, PRIMAL_TOLERANCE, Status } from './progress';
import { basic, rowCount, Variable, variableAt, variableCount } from './variables';
import { dot } from './vectors';

/** The primal simplex with steepest edges, from a feasible basis whose values it first moves off their bounds. */
export function runPrimal(shift: f64): Status {
  for (let position = 0; position < rowCount; position++) {
    if (lowers[position] === uppers[position]) continue;
    if (values[position] < lowers[position] + shift) values[position] = lowers[position] + perturbation(shift);
    if (values[position] > uppers[position] - shift) values[position] = uppers[position] - perturbation(shift);
  }
  for (let index = steepestEdge(); index >= 0; index = steepestEdge()) {
    const status = beginPivot();
    if (status !== Status.Undecided) return status;
    const entering = variableAt(index);
    const move = entering.move;
    solveFor(entering);
    entering.weight = 1 + dot<f64>(alpha.address, alpha.address);
    const position = blockingPosition(move);
    const range = entering.upper - entering.lower;
    const step = position < 0 ? range : min(range, max(0, room(position, move)) / abs(alpha[position]));
    if (step === Infinity) return Status.Failed;
    for (let other = 0; other < rowCount; other++) values[other] -= step * move * alpha[other];
    if (step === range) {
      entering.move = -move;
      continue;
    }
    const leaving = variableAt(basic[position]);
    values[position] = entering.bound + move * (step > 0 ? step : perturbation(shift));
    computeInverseRow(position);
    preparePrimalUpdate();
    updateEdges(entering, leaving, alpha[position]);
    exchange(position, index, move * alpha[position] < 0);
    if (!isAccurate(leaving)) break;
  }
  return Status.Undecided;
}

export function isDualFeasible(): bool {
  for (let index = 0; index < variableCount; index++) if (isAttractive(variableAt(index))) return false;
  return true;
}

function isAttractive(variable: Variable): bool {
  return variable.move * variable.reducedCost < -DUAL_TOLERANCE;
}

/** The variable to enter, or -1. An edge's length is first computed when it is needed. */
function steepestEdge(): i32 {
  let best = -1;
  let steepest: f64 = 0;
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    if (!isAttractive(variable)) continue;
    if (variable.weight === 0) variable.weight = edgeWeight(variable);
    const square = variable.reducedCost * variable.reducedCost;
    if (square <= steepest * variable.weight) continue;
    steepest = square / variable.weight;
    best = index;
  }
  return best;
}

function room(position: i32, move: f64): f64 {
  return move * alpha[position] > 0 ? values[position] - lowers[position] : uppers[position] - values[position];
}

/** Harris's ratio test: the largest pivot among those that block within the tolerance. */
function blockingPosition(move: f64): i32 {
  let longest = Infinity;
  for (let position = 0; position < rowCount; position++) {
    const rate = abs(alpha[position]);
    const reach = room(position, move) + PRIMAL_TOLERANCE;
    if (rate > SMALLEST_PIVOT && reach < longest * rate) longest = max(reach, PRIMAL_TOLERANCE / 8) / rate;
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
function updateEdges(entering: Variable, leaving: Variable, pivot: f64): void {
  const reducedCost = entering.reducedCost;
  const weight = entering.weight;
  const scale = 1 / pivot;
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    if (variable.position >= 0) continue;
    const products = variable.products();
    const ratio = f64x2.extract_lane(products, 0) * scale;
    variable.reducedCost -= variable.sign * ratio * reducedCost;
    if (variable.weight === 0) continue;
    const updated = variable.weight + ratio * (ratio * weight - 2 * f64x2.extract_lane(products, 1));
    variable.weight = updated > 1 ? updated : 1;
  }
  entering.reducedCost = 0;
  leaving.reducedCost = -reducedCost * scale;
  leaving.weight = weight * scale * scale;
}
