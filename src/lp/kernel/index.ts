// The master's LP solver, in AssemblyScript. ../masterLp.ts is the other side.

import { approach } from './approach';
import { Buffer, Doubles, Integers } from './arrays';
import {
  basicValue,
  forgetHistory,
  forgetWeights,
  loadMarked,
  objective as basicObjective,
  refactor,
  refresh,
} from './basis';
import { isFar, watchSimplex } from './choice';
import { crossOver } from './crossover';
import { castOff, guessedObjective, isAdrift, land } from './drift';
import { countInfeasible, runDual } from './dual';
import { resetFactors } from './factors';
import { countAttractive, runPrimal } from './primal';
import { allowPivots, pivots, PRIMAL_TOLERANCE, Status } from './progress';
import { clearVariables, rowCount, variableAt, variableCount } from './variables';

export { splitFrom } from './choice';
export { addColumns, addRows, deleteColumns, deleteRows, setCosts } from './changes';
export { copyBytes, reserveCopy, restoreCopy, writeCopy } from './copy';
export { forgetEdgeWeights as endProbes } from './edges';
export { aimProbes, prepareProbes, probe } from './probes';
export { work } from './progress';

// Not for the host. An exported function is not inlined, and in a large caller these loops would spill their registers.
export { enteringSlot, multiplyMovable } from './dual';
export { blockingPosition, steepestEdge, updateEdges } from './primal';
export { findResiduals, moveShadows } from './splitting';
export { pullShadows } from './probes';
export { solveNormal, subtractProducts } from './cholesky';
export { addBand } from './normalMatrix';
export { subtractMultiple } from './markowitz';
export { solveBackward, solveForward } from './factors';
export { dot, finishSum } from './vectors';

/** As in ../linearProgram.ts. A row is at its lower bound when its slack is at the upper. */
const enum Place {
  AtLower,
  Basic,
  AtUpper,
}

/** In the order of METHODS in ../masterLp.ts. */
const enum Method {
  Simplex,
  Splitting,
  Either,
  Rough,
}

/** Perturbations start at these sizes, and shrink each time that removing them undoes the other method's work. */
const PRIMAL_SHIFT = 1e-6;
const DUAL_SHIFT = 1e-5;
const MOST_PASSES = 30;
/** A second one starts from a far better basis, and mends a first that has settled too early. */
const MOST_SPLITTINGS = 2;
/** A row that is violated by less takes few pivots. */
const SLIGHT = 1e-3;

const transfer = new Buffer();
let splittings = 0;
/** A basis that had to be mended can be too far off for a rough solve. */
let mended = false;

/** Memory for arguments and results, which the next call of this may move. */
export function reserve(bytes: usize): usize {
  return transfer.reserve(bytes);
}

export function clear(): void {
  clearVariables();
  resetFactors(0, 0, 0);
  forgetHistory();
  land();
  mended = false;
}

export function objective(): f64 {
  return isAdrift ? guessedObjective() : basicObjective();
}

export function splittingCount(): i32 {
  return splittings;
}

export function pivotCount(): f64 {
  return pivots;
}

/** Optimal means that the true LP's equations, bounds and reduced costs have been checked. */
export function solve(pivotLimit: f64, method: Method): Status {
  allowPivots(pivotLimit);
  const chooses = method >= Method.Either;
  let roughly = method === Method.Rough && !mended;
  mended = false;
  watchSimplex(chooses);
  let status = isAdrift || method === Method.Splitting ? Status.Slow : runSimplex(chooses);
  for (let left = MOST_SPLITTINGS; status === Status.Slow; left--) {
    if (!isAdrift && !refresh()) return Status.Failed;
    splittings++;
    status = approach(roughly);
    if (status === Status.Undecided && roughly) {
      castOff();
      if (isFinite(guessedObjective())) return Status.Rough;
    }
    roughly = false;
    land();
    if (status === Status.Undecided) status = crossOver();
    forgetWeights();
    watchSimplex(left > 1);
    if (status === Status.Undecided) status = runSimplex(false);
  }
  return status;
}

function runSimplex(onlyIfNear: bool): Status {
  for (let pass = 0, scale: f64 = 1, failures = 0; pass < MOST_PASSES; pass++) {
    if (!refresh()) return Status.Failed;
    if (pass >= 3 && scale > 0.01) scale /= 2;
    const feasible = countInfeasible(PRIMAL_TOLERANCE) === 0;
    const attractive = countAttractive();
    if (feasible && attractive === 0) return Status.Optimal;
    if (onlyIfNear && pass === 0 && isFar(countInfeasible(SLIGHT), attractive)) return Status.Slow;
    const status = feasible ? runPrimal(PRIMAL_SHIFT * scale) : runDual(DUAL_SHIFT * scale);
    if (status === Status.Failed && failures++ === 0) refactor();
    else if (status !== Status.Undecided) return status;
  }
  return Status.Failed;
}

/** Rows first, then columns: activities and values, duals and reduced costs. */
export function readSolution(primal: Doubles, dual: Doubles): void {
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const sign: f64 = index < rowCount ? -1 : 1;
    primal[index] = sign * (isAdrift ? variable.guess : basicValue(variable));
    dual[index] = sign * variable.reducedCost;
  }
}

export function readBasis(places: Integers): void {
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const isBasic = isAdrift
      ? variable.guess > variable.lower && variable.guess < variable.upper
      : variable.position >= 0;
    const rises = isAdrift ? variable.guess < variable.upper : variable.move > 0;
    places[index] = isBasic ? Place.Basic : index < rowCount && rises ? Place.AtUpper : Place.AtLower;
  }
}

export function writeBasis(places: Integers): void {
  for (let index = 0; index < variableCount; index++) variableAt(index).mark = places[index] === Place.Basic ? 1 : 0;
  land();
  mended = !loadMarked();
  for (let row = 0; row < rowCount; row++) {
    if (variableAt(row).position < 0) variableAt(row).leaveBasis(places[row] === Place.AtLower);
  }
}
