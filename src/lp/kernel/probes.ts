import { byRow, Doubles, Integers } from './arrays';
import { basicValue, refresh } from './basis';
import { prepareCholesky, solveNormal } from './cholesky';
import { weigh } from './metric';
import { spend } from './progress';
import {
  debts,
  duals,
  findDuals,
  findResiduals,
  pointAt,
  pull,
  RELAXATION,
  residuals,
  startAtBasis,
  withinBounds,
} from './splitting';
import { entryCount, rowCount, setPair, variableAt, variableCount } from './variables';

// What one more row would add to a solved LP's value. The optimum is a fixed point of splitting.ts, and a few steps from there
// show most of the gain, where the dual simplex method needs about a pivot for each row. The new row is not in the Cholesky
// factor, but enters each step as a correction of rank one, so that all probes share a factor.

/** How the other rows' duals answer to the new row's. */
const answers = byRow<Doubles>();
/** How far the new row's activity gives way to its dual. */
let give: f64 = 0;

/** False after numerical trouble. The variables' weights are no longer those of their edges. */
export function prepareProbes(): bool {
  if (!refresh()) return false;
  startAtBasis();
  prepareCholesky();
  // Stiffer than for a solve: a probe must get the size of the gain right at once, and not the solution in the end.
  weigh(0.1, 0.2, 1);
  return true;
}

/** The new row has these columns, each once for each unit. */
export function aimProbes(count: i32, columns: Integers): void {
  answers.clear(rowCount);
  for (let index = 0; index < variableCount; index++) pointAt(index).entry = 0;
  for (let at = 0; at < count; at++) {
    const variable = variableAt(rowCount + columns[at]);
    pointAt(rowCount + columns[at]).entry++;
    variable.addTo(answers, variable.weight);
    spend(2 * variable.length);
  }
  solveNormal(answers);
  for (let row = 0; row < rowCount; row++) setPair(row, answers[row], 0);
  // A row that the equations fix does not give at all.
  give = 1e-12;
  for (let index = 0; index < variableCount; index++) {
    const point = pointAt(index);
    const variable = variableAt(index);
    point.give = variable.weight * (point.entry - variable.product());
    give += point.entry * point.give;
  }
  spend(entryCount + 20 * variableCount);
}

/** The estimated gain if the row has these bounds, or 0 after numerical trouble. */
export function probe(lower: f64, upper: f64, steps: i32): f64 {
  let activity = restart();
  let price: f64 = 0;
  for (let step = 0; step < steps; step++) {
    if (step > 0) {
      findDuals();
      activity = pullShadows();
    }
    price = (max(0, activity - upper) - max(0, lower - activity)) / give;
    for (let index = 0; index < variableCount; index++) {
      const point = pointAt(index);
      point.shadow -= RELAXATION * price * point.give;
      point.value = withinBounds(variableAt(index), point.shadow);
    }
    spend(10 * variableCount);
  }
  const gain = price === 0 ? lagrangian(0) : lagrangian(price) - price * (price > 0 ? upper : lower);
  return isFinite(gain) ? gain : 0;
}

/** Back to the optimum, where the first half of a step changes nothing. Returns the new row's activity. */
function restart(): f64 {
  debts.clear(rowCount);
  duals.clear(rowCount);
  let activity: f64 = 0;
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const point = pointAt(index);
    point.value = basicValue(variable);
    point.shadow = point.value - variable.weight * variable.reducedCost;
    activity += point.entry * point.value;
  }
  return activity;
}

/** Returns the new row's activity where the equations alone want the values. */
export function pullShadows(): f64 {
  let activity: f64 = 0;
  for (let index = 0; index < variableCount; index++) {
    const point = pointAt(index);
    const way = pull(variableAt(index), point);
    activity += point.entry * (point.value + way);
    point.shadow += RELAXATION * way;
  }
  spend(entryCount + 20 * variableCount);
  return activity;
}

/** Its error is the product of those in the values and in the duals, and so smaller than either objective's. */
function lagrangian(price: f64): f64 {
  findResiduals();
  let sum: f64 = 0;
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const point = pointAt(index);
    sum += variable.reducedCost * (point.value - basicValue(variable)) + price * point.entry * point.value;
  }
  for (let row = 0; row < rowCount; row++) sum -= (duals[row] + price * answers[row]) * residuals[row];
  spend(30 * variableCount);
  return sum;
}
