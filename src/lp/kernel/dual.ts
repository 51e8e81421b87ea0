import { exchange, forgetEdgeWeights, isAccurate, lowers, objective, SMALLEST_PIVOT, uppers, values } from './basis';
import { computeRowWeights, rowWeights, updateRowWeights } from './edges';
import { alpha, computeInverseRow, pending, rho, solveFor } from './inverse';
import { beginPivot, DUAL_TOLERANCE, perturbation, PRIMAL_TOLERANCE, Status } from './progress';
import { basic, rowCount, setPair, variableAt, variableCount } from './variables';

/**
 * The dual simplex with steepest edges. It first shifts costs until every reduced cost has its proper sign, so
 * it can start from any basis, and ends early once the objective passes the cutoff.
 */
export function runDual(shift: f64, cutoff: f64): Status {
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    if (variable.move !== 0 && variable.move * variable.reducedCost < shift) {
      variable.reducedCost = variable.move * perturbation(shift);
    }
  }
  forgetEdgeWeights();
  computeRowWeights();
  for (let position = mostInfeasible(); position >= 0; position = mostInfeasible()) {
    if (cutoff < Infinity && objective() > cutoff) return Status.Limit;
    const status = beginPivot();
    if (status !== Status.Undecided) return status;
    if (!computePivotRow(position)) break;
    if (!pivotOut(position, values[position] > uppers[position], shift, true)) return Status.Failed;
    if (pending === 0) computeRowWeights();
  }
  return Status.Undecided;
}

export function isPrimalFeasible(): bool {
  for (let position = 0; position < rowCount; position++) if (excess(position) > PRIMAL_TOLERANCE) return false;
  return true;
}

function excess(position: i32): f64 {
  const below = lowers[position] - values[position];
  return below > 0 ? below : values[position] - uppers[position];
}

function mostInfeasible(): i32 {
  let best = -1;
  let steepest: f64 = 0;
  for (let position = 0; position < rowCount; position++) {
    const amount = excess(position);
    if (amount <= PRIMAL_TOLERANCE || amount * amount <= steepest * rowWeights[position]) continue;
    steepest = (amount * amount) / rowWeights[position];
    best = position;
  }
  return best;
}

/** Returns whether the inverse was accurate. */
export function computePivotRow(position: i32): bool {
  computeInverseRow(position);
  for (let row = 0; row < rowCount; row++) setPair(row, rho[row], 0);
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    variable.alpha = variable.position >= 0 ? 0 : variable.product();
  }
  return isAccurate(variableAt(basic[position]));
}

/** After `computePivotRow`: takes the basic variable to one of its bounds. False if nothing can take its place. */
export function pivotOut(position: i32, toUpper: bool, shift: f64, weighted: bool): bool {
  const direction: f64 = toUpper ? 1 : -1;
  const index = enteringVariable(direction);
  if (index < 0) return false;
  const entering = variableAt(index);
  const leaving = variableAt(basic[position]);
  const dualStep = entering.move * entering.reducedCost > 0 ? entering.reducedCost / entering.alpha : 0;
  for (let other = 0; other < variableCount; other++) {
    variableAt(other).reducedCost -= dualStep * variableAt(other).alpha;
  }
  entering.reducedCost = 0;
  leaving.reducedCost = dualStep !== 0 ? -dualStep : -direction * perturbation(shift);
  solveFor(entering);
  const step = (values[position] - (toUpper ? uppers[position] : lowers[position])) / alpha[position];
  for (let other = 0; other < rowCount; other++) values[other] -= step * alpha[other];
  values[position] = entering.bound + step;
  if (weighted) updateRowWeights(position);
  exchange(position, index, toUpper);
  return true;
}

/** Harris's ratio test, on the reduced costs. */
function enteringVariable(direction: f64): i32 {
  let longest = Infinity;
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const rate = direction * variable.move * variable.alpha;
    const reach = abs(variable.reducedCost) + DUAL_TOLERANCE;
    if (reach < longest * rate && rate > SMALLEST_PIVOT) longest = reach / rate;
  }
  let best = -1;
  let largest = SMALLEST_PIVOT;
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const rate = direction * variable.move * variable.alpha;
    if (abs(variable.reducedCost) > longest * rate || rate <= largest) continue;
    largest = rate;
    best = index;
  }
  return best;
}
