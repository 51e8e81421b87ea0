import type { Network } from './network';
import { boundOf, MOST_TEETH, weightsOf, type MasterRow } from './rows';

// Why no bound owes anything to rounding. A sum of multiples of a power of two is exact in a double while it stays within
// 2^53 of them. So duals and distances are cut down to a step with which every sum that matters stays there. Any duals
// of the right signs give a bound, and so do lower distances: a coarse step can cost strength, but never truth.
//
// Let S be the most that the duals charge the edges at one vertex, and L the most visits of a path. No path gains more
// than N = (L + 2) S. A label on a route below a limit of at most N therefore costs between -N and 2N, and whatever
// dominates it has never cost more than 3N on its way. Slacks in dominance and sums in joins stay within 4N. Dearer
// labels may be rounded, but cannot come back into that range.

/** The power of two to whose multiples these duals' costs are cut. One bit is spare, for the rounding of this sum. */
export function gridStep(network: Network, rows: readonly MasterRow[], duals: Float64Array): number {
  const { size, maxRoutes, mostVisits } = network;
  const charges = duals.slice(0, size).map(Math.abs);
  let objective = charges.reduce((sum, charge) => sum + charge, maxRoutes * charges[0]);
  // A parity cut may charge any edge, by its teeth and twice more.
  let anywhere = 0;
  for (let position = 0; position < rows.length; position++) {
    const row = rows[position];
    const dual = Math.abs(duals[size + position]);
    if (dual === 0) continue;
    objective += dual * Math.abs(boundOf(row));
    if (row.kind === 'cut') continue;
    if (row.teeth) anywhere += (MOST_TEETH + 2) * dual;
    const weights = weightsOf(row.row);
    const charge = weights ? dual * Math.max(1, ...weights) : dual;
    const vertices = row.row.kind === 'edge' ? row.row.edge : row.row.customers;
    for (let at = 0; at < vertices.length; at++) charges[vertices[at]] += charge;
  }
  const gain = (mostVisits + 2) * (anywhere + charges.reduce((most, charge) => Math.max(most, charge)));
  return 2 ** (Math.ceil(Math.log2(Math.max(4 * gain, 2 * objective, 2 ** -200))) - 52);
}

/** Cuts the duals towards 0, which keeps their signs, to twice the step, since edges are charged halves of them. */
export function ontoGrid(network: Network, rows: readonly MasterRow[], duals: Float64Array): Float64Array {
  const step = 2 * gridStep(network, rows, duals);
  // Adding 0 turns -0 into 0.
  return duals.map((dual) => Math.trunc(dual / step) * step + 0);
}

/**
 * What a gap is multiplied by. It covers the subtraction that gives the gap, and the labelling against a gap above N:
 * there a route meets fewer than 2^30 operations, each off by at most 2^-53 of a number below 8 gaps.
 */
export const GAP_ALLOWANCE = 1 + 2 ** -20;
