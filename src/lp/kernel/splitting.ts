import { Buffer, byRow, Doubles } from './arrays';
import { basicValue } from './basis';
import { solveNormal } from './cholesky';
import { spend } from './progress';
import { entryCount, rowCount, setPair, Variable, variableAt, variableCount } from './variables';

// Douglas-Rachford splitting, between the equations and the bounds. Each variable has a shadow z = x − Dd, which holds both
// its value x and its reduced cost d: the value is the shadow within the bounds, and what is cut off is the cost. One step is
//
//     y = (A D Aᵀ)⁻¹ A (z + Dc − 2x),      z ← z + ρ (x − z − D (c − Aᵀy)),
//
// with the same Cholesky factor every time. The diagonal D is in the variables' `weight`, and the costs c in their `reducedCost`.

@unmanaged
export class Point {
  value: f64;
  shadow: f64;
  reducedCost: f64;
  /** In a probe: its entry in the new row, and how far it gives way to that row's dual. */
  entry: f64;
  give: f64;
}

/** ρ. Steps converge up to 2. */
export const RELAXATION = 1.7;

/** y, and the A x that it came from. */
export const duals = byRow<Doubles>();
export const residuals = byRow<Doubles>();
/** A (z + Dc). A step changes it by −ρ A x, which spares a pass over the columns that are zero. */
export const debts = byRow<Doubles>();
const points = new Buffer();
let first: usize = 0;

export function pointAt(index: i32): Point {
  return changetype<Point>(first + <usize>index * offsetof<Point>());
}

export function reservePoints(): void {
  first = points.reserve(<usize>variableCount * offsetof<Point>());
}

export function startAtBasis(): void {
  reservePoints();
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    pointAt(index).value = basicValue(variable);
    pointAt(index).reducedCost = variable.reducedCost;
  }
}

/** From the points' values and reduced costs, after D has changed. */
export function castShadows(): void {
  debts.clear(rowCount);
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const point = pointAt(index);
    point.shadow = variable.weight === 0 ? variable.lower : point.value - variable.weight * point.reducedCost;
    point.value = withinBounds(variable, point.shadow);
    variable.addTo(debts, point.shadow + variable.weight * variable.reducedCost);
  }
  spend(2 * entryCount);
}

/** The way back. It needs the last duals in the pairs. */
export function readShadows(): void {
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const point = pointAt(index);
    point.reducedCost =
      variable.weight === 0
        ? variable.reducedCost - variable.product()
        : (point.value - point.shadow) / variable.weight;
  }
}

/** The first half of a step. It also leaves the duals in the pairs. */
export function findDuals(): void {
  findResiduals();
  for (let row = 0; row < rowCount; row++) {
    duals[row] = debts[row] - 2 * residuals[row];
    debts[row] -= RELAXATION * residuals[row];
  }
  solveNormal(duals);
  for (let row = 0; row < rowCount; row++) setPair(row, duals[row], 0);
}

export function findResiduals(): void {
  residuals.clear(rowCount);
  let entries = 0;
  for (let index = 0; index < variableCount; index++) {
    const value = pointAt(index).value;
    if (value === 0) continue;
    variableAt(index).addTo(residuals, value);
    entries += variableAt(index).length;
  }
  spend(2 * entries + 10 * variableCount);
}

/** The second half. Returns how many variables have reached or left a bound. */
export function moveShadows(): i32 {
  let changes = 0;
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const point = pointAt(index);
    const wasInside = point.value === point.shadow;
    point.shadow += RELAXATION * pull(variable, point);
    point.value = withinBounds(variable, point.shadow);
    changes += <i32>(wasInside !== (point.value === point.shadow));
  }
  spend(entryCount + 20 * variableCount);
  return changes;
}

/** The way from the point's value to where the equations want it. */
export function pull(variable: Variable, point: Point): f64 {
  return point.value - point.shadow - variable.weight * (variable.reducedCost - variable.product());
}

/** Unlike `min` and `max`, these take no branch. */
export function withinBounds(variable: Variable, value: f64): f64 {
  const above = f64x2.pmax(f64x2.splat(value), f64x2.splat(variable.lower));
  return f64x2.extract_lane(f64x2.pmin(above, f64x2.splat(variable.upper)), 0);
}
