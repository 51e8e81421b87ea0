import { factorNormalMatrix } from './cholesky';
import { DUAL_TOLERANCE, PRIMAL_TOLERANCE, spend } from './progress';
import { pointAt } from './splitting';
import { rowCount, variableAt, variableCount } from './variables';

// The diagonal D of splitting.ts says how freely each variable moves. Any positive one converges. This one is like a barrier's,
// but far less extreme, so that a variable can still change sides without a new factor.

/**
 * Sets D from the points, and factors the normal matrix. A weight grows with a gap to the bounds beyond `wide`, and falls with
 * a reduced cost beyond `dear`. All three are relative to what is usual in this LP.
 */
export function weigh(scale: f64, wide: f64, dear: f64): void {
  const gapUnit = usualValue();
  const costUnit = usualReducedCost();
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const point = pointAt(index);
    const below = point.value - variable.lower;
    const above = variable.upper - point.value;
    const gap = max(0, min(below, above)) / gapUnit;
    const cost = max(0, below < above ? point.reducedCost : -point.reducedCost) / costUnit;
    const weight = (scale * sqrt(1 + gap / wide)) / (1 + cost / dear);
    variable.weight = variable.lower === variable.upper ? 0 : (weight * gapUnit) / costUnit;
  }
  spend(40 * variableCount);
  factorNormalMatrix();
}

/** The sum has signs, as the dual simplex method leaves large values of both. */
function usualValue(): f64 {
  let sum: f64 = 0;
  let count = 1;
  for (let index = rowCount; index < variableCount; index++) {
    sum += pointAt(index).value;
    count += <i32>(abs(pointAt(index).value) > PRIMAL_TOLERANCE);
  }
  return max(sum, 1) / count;
}

/** About the size below which there is one reduced cost for every two rows, zeros aside, or else their median. */
function usualReducedCost(): f64 {
  let low = 10 * DUAL_TOLERANCE;
  let high: f64 = 1e4;
  for (let halving = 0; halving < 8; halving++) {
    const middle = sqrt(low * high);
    let count = 0;
    let dearer = 0;
    for (let index = 0; index < variableCount; index++) {
      const size = abs(pointAt(index).reducedCost);
      count += (<i32>(size > DUAL_TOLERANCE)) & (<i32>(size < middle));
      dearer += <i32>(size >= middle);
    }
    if (2 * count > rowCount || count >= dearer) high = middle;
    else low = middle;
  }
  spend(50 * variableCount);
  return sqrt(low * high);
}
