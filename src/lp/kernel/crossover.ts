import { exchange, loadMarked, lowers, uppers, values } from './basis';
import { computePivotRow, enteringSlot } from './dual';
import { alpha, solveFor } from './inverse';
import { listMovable, movableAt, movableCount, movableIndex, replaceMovable } from './movable';
import { blockingPosition, room } from './primal';
import { beginPivot, Status } from './progress';
import { pointAt } from './splitting';
import { basic, rowCount, variableAt, variableCount } from './variables';
import { addMultiple } from './vectors';

// From the points of splitting.ts to a basis, after Megiddo. The variables between their bounds make a first basis. Those left
// over are pushed to a bound, and the reduced costs of the slacks that fill it up are pushed to zero; whatever blocks a
// push changes places with it. The result only starts the simplex method, so no error here can change a solution.

export function crossOver(): Status {
  for (let index = 0; index < variableCount; index++) variableAt(index).mark = isInside(index) ? 1 : 0;
  loadMarked();
  for (let index = 0; index < variableCount; index++) settleOnBounds(index);
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    if (variable.position >= 0 || pointAt(index).value === variable.bound) continue;
    const status = beginPivot();
    if (status !== Status.Undecided) return status;
    pushValue(index);
  }
  listMovable();
  for (let position = 0; position < rowCount; position++) {
    if (variableAt(basic[position]).reducedCost === 0) continue;
    const status = beginPivot();
    if (status !== Status.Undecided) return status;
    pushReducedCost(position);
  }
  return Status.Undecided;
}

function isInside(index: i32): bool {
  const variable = variableAt(index);
  const value = pointAt(index).value;
  return min(value - variable.lower, variable.upper - value) > abs(variable.reducedCost);
}

/** Of a variable's gap and its reduced cost, the smaller becomes zero. */
function settleOnBounds(index: i32): void {
  const variable = variableAt(index);
  const point = pointAt(index);
  const atUpper = variable.upper - point.value < point.value - variable.lower;
  if (isInside(index)) variable.reducedCost = 0;
  else point.value = atUpper ? variable.upper : variable.lower;
  if (variable.position >= 0) values[variable.position] = point.value;
  else variable.leaveBasis(atUpper);
}

function pushValue(index: i32): void {
  const variable = variableAt(index);
  const value = pointAt(index).value;
  const move = -variable.move;
  solveFor(variable);
  const position = blockingPosition(move);
  const distance = abs(value - variable.bound);
  const step = position < 0 ? distance : min(distance, max(0, room(position, move)) / abs(alpha[position]));
  addMultiple(values, alpha, -step * move);
  if (step === distance) return;
  const atUpper = move * alpha[position] < 0;
  pointAt(basic[position]).value = atUpper ? uppers[position] : lowers[position];
  values[position] = value + move * step;
  exchange(position, index, atUpper);
}

function pushReducedCost(position: i32): void {
  const leavingIndex = basic[position];
  const leaving = variableAt(leavingIndex);
  computePivotRow(position);
  const direction: f64 = leaving.reducedCost > 0 ? 1 : -1;
  const slot = enteringSlot(direction);
  const entering = movableAt(max(slot, 0));
  const reach = slot < 0 ? Infinity : abs(entering.reducedCost / entering.alpha);
  const step = direction * min(reach, abs(leaving.reducedCost));
  for (let other = 0; other < movableCount; other++) movableAt(other).reducedCost -= step * movableAt(other).alpha;
  leaving.reducedCost -= step;
  if (leaving.reducedCost === 0) return;
  entering.reducedCost = 0;
  solveFor(entering);
  values[position] = entering.bound;
  exchange(position, movableIndex(slot), direction < 0);
  replaceMovable(slot, leavingIndex);
}
