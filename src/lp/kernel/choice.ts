import { work } from './progress';
import { entryCount, rowCount, variableCount } from './variables';

// When splitting should take the simplex method's place. Its work can be foretold from the LP's size, while pivots grow in
// number with the rows, however few of those are violated. Nothing here lasts from one solve to the next.

/** From a feasible basis, an LP of the least size needs so many attractive columns, and a larger one fewer. */
const LEAST_ATTRACTIVE = 40;
/** What splitting and its crossover take, in Cholesky factors and the steps that go with each. */
const USUAL_STAGES = 12;

let limit = Infinity;
/** With the violated ones counted twice. */
let leastRows = 0;

export function splitFrom(rows: i32): void {
  leastRows = rows;
}

export function isFar(violatedRows: i32, attractiveColumns: i32): bool {
  if (rowCount + violatedRows < leastRows) return false;
  return violatedRows > 0 || attractiveColumns * rowCount >= LEAST_ATTRACTIVE * leastRows;
}

/** Most solves that have cost as much as splitting are nearly over, so they get half as much again. */
export function watchSimplex(mayHandOver: bool): void {
  const rows = <f64>rowCount;
  const entries = <f64>entryCount;
  const factor = (rows * rows * rows) / 100 + (entries * entries) / variableCount;
  const steps = 2 * rows * rows + 12 * entries + 400 * <f64>variableCount;
  limit = mayHandOver && rowCount >= leastRows ? work() + 1.5 * USUAL_STAGES * (factor + steps) : Infinity;
}

export function isSlow(): bool {
  return work() > limit;
}
