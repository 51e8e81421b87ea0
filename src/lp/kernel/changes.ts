import { byRow, Doubles, Integers } from './arrays';
import {
  adoptMarked,
  correctDuals,
  forgetWeights,
  lowers,
  outdated,
  outdateFactors,
  place,
  refactor,
  uppers,
  values,
} from './basis';
import { computePivotRow, pivotOut } from './dual';
import { forgetEdgeWeights, rowWeights } from './edges';
import { pairAt, upper as upperFactor, writeStep } from './factors';
import { updateCount } from './inverse';
import { listMovable } from './movable';
import {
  basic,
  insertVariables,
  pairOf,
  removeVariables,
  repack,
  rowCount,
  variableAt,
  variableCount,
} from './variables';
import { paddedCount } from './vectors';

// Changes to the LP. Each keeps the basis, so the next solve goes on from where the last one ended.
// Vector v of those handed in has indices[starts[v]] up to indices[starts[v + 1]], each once for each unit.

const newRows = byRow<Integers>();

/** A column's sign is given once, in `signs`. Its variable is at least 0. */
export function addColumns(count: i32, costs: Doubles, signs: Doubles, starts: Integers, indices: Integers): void {
  const first = variableCount;
  insertVariables(0, count);
  for (let column = 0; column < count; column++) {
    const variable = variableAt(first + column);
    variable.cost = costs[column];
    variable.sign = signs[column];
    variable.upper = Infinity;
    variable.leaveBasis(false);
    variable.mark = starts[column + 1] - starts[column];
  }
  repack(null);
  for (let column = 0; column < count; column++) {
    for (let at = starts[column]; at < starts[column + 1]; at++) variableAt(first + column).append(indices[at]);
  }
}

/** Their slacks become basic. Only positive columns may have entries in them. */
export function addRows(count: i32, lower: Doubles, upper: Doubles, starts: Integers, indices: Integers): void {
  const first = rowCount;
  if (updateCount > 0) outdateFactors();
  insertVariables(count, 0);
  for (let row = first; row < rowCount; row++) {
    const slack = variableAt(row);
    slack.lower = -upper[row - first];
    slack.upper = -lower[row - first];
    slack.sign = slack.mark = 1;
    place(row, row);
    values[row] = rowWeights[row] = 0;
  }
  for (let row = rowCount; row < paddedCount(); row++) values[row] = 0;
  for (let at = 0; at < starts[count]; at++) variableAt(rowCount + indices[at]).mark++;
  repack(null);
  for (let row = first; row < rowCount; row++) {
    variableAt(row).append(row);
    // The indices are overwritten by the positions of the basic ones among them.
    const start = starts[row - first];
    let end = start;
    for (let at = start; at < starts[row - first + 1]; at++) {
      const variable = variableAt(rowCount + indices[at]);
      variable.append(row);
      if (variable.position >= 0) indices[end++] = variable.position;
    }
    if (outdated) continue;
    const step = writeStep(row, row, row, 1, 0, end - start);
    for (let at = start; at < end; at++) upperFactor.set(step.upperStart, at - start, pairAt(indices[at]), 1);
  }
  forgetEdgeWeights();
}

/** A basic column leaves by a dual pivot, which keeps the duals feasible. */
export function deleteColumns(count: i32, columns: Integers): void {
  let anyBasic = false;
  for (let at = 0; at < count; at++) {
    const variable = variableAt(rowCount + columns[at]);
    variable.upper = variable.move = 0;
    if (variable.position < 0) continue;
    uppers[variable.position] = 0;
    anyBasic = true;
  }
  if (anyBasic) {
    if (outdated) refactor();
    correctDuals();
    listMovable();
    for (let at = 0; at < count; at++) evict(variableAt(rowCount + columns[at]).position);
    forgetWeights();
  }
  removeVariables(columns, count, rowCount);
  repack(null);
}

function evict(position: i32): void {
  if (position < 0) return;
  computePivotRow(position);
  const falling = values[position] >= 0;
  if (pivotOut(position, falling, 0, false) || pivotOut(position, !falling, 0, false)) return;
  for (let other = 0; other < rowCount; other++) variableAt(basic[other]).mark = other === position ? 0 : 1;
  let best = 0;
  for (let row = 1; row < rowCount; row++) if (abs(load<f64>(pairOf(row))) > abs(load<f64>(pairOf(best)))) best = row;
  variableAt(best).mark = 1;
  adoptMarked();
  listMovable();
}

/** Their slacks are made basic first. False if that failed, and nothing was deleted. */
export function deleteRows(count: i32, rows: Integers): bool {
  for (let at = 0; at < count; at++) variableAt(rows[at]).mark = 1;
  adoptMarked();
  for (let at = 0; at < count; at++) if (variableAt(rows[at]).position < 0) return false;
  const before = rowCount;
  for (let row = 0, next = 0; row < before; row++) {
    const lost = next < count && rows[next] === row;
    newRows[row] = lost ? -1 : row - next;
    if (lost) next++;
  }
  let kept = 0;
  for (let position = 0; position < before; position++) {
    if (basic[position] < before && newRows[basic[position]] < 0) continue;
    variableAt(basic[position]).position = kept;
    values[kept] = values[position];
    lowers[kept] = lowers[position];
    uppers[kept] = uppers[position];
    rowWeights[kept++] = rowWeights[position];
  }
  outdateFactors();
  removeVariables(rows, count, 0);
  repack(newRows);
  return true;
}

export function setCosts(first: i32, count: i32, costs: Doubles): void {
  for (let at = 0; at < count; at++) variableAt(rowCount + first + at).cost = costs[at];
}
