import { byRow, Doubles } from './arrays';
import { outdateFactors, place } from './basis';
import { spend } from './progress';
import { pointAt, reservePoints } from './splitting';
import { basic, entryCount, rowCount, setPair, variableAt, variableCount } from './variables';

// Between two rough solves the LP is adrift: it has no basis to speak of, but the variables' guesses, and duals in the slacks'
// reduced costs. That saves the crossover, and the next solve goes on from there. The basis in name is that of all slacks,
// with which every change to the LP is quick.

export let isAdrift = false;
const activities = byRow<Doubles>();

/** Keeps the points of splitting.ts in place of a basis. */
export function castOff(): void {
  for (let position = 0; position < rowCount; position++) variableAt(basic[position]).leaveBasis(false);
  for (let row = 0; row < rowCount; row++) place(row, row);
  outdateFactors();
  for (let index = 0; index < variableCount; index++) variableAt(index).guess = pointAt(index).value;
  priceColumns();
  isAdrift = true;
}

export function land(): void {
  isAdrift = false;
}

/** A new column has the guess 0, and a new row the dual 0. */
export function startAtGuesses(): void {
  reservePoints();
  priceColumns();
  activities.clear(rowCount);
  for (let index = rowCount; index < variableCount; index++) {
    const variable = variableAt(index);
    if (variable.guess !== 0) variable.addTo(activities, variable.guess);
  }
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const point = pointAt(index);
    const isLoose = index < rowCount && variable.reducedCost === 0;
    point.value = isLoose ? -activities[index] : variable.guess;
    point.reducedCost = index >= rowCount && variable.guess > 0 ? 0 : variable.reducedCost;
  }
  spend(entryCount);
}

/** The Lagrangian at the guesses, which is nearer the optimum than their cost. */
export function guessedObjective(): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < variableCount; index++) sum += variableAt(index).reducedCost * variableAt(index).guess;
  return sum;
}

function priceColumns(): void {
  for (let row = 0; row < rowCount; row++) setPair(row, -variableAt(row).reducedCost, 0);
  for (let index = rowCount; index < variableCount; index++) {
    const variable = variableAt(index);
    variable.reducedCost = variable.cost - variable.product();
  }
  spend(entryCount + 20 * variableCount);
}
