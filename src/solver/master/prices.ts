import type { Network } from '../network';
import { CutIndex } from './cutIndex';
import { GAP_ALLOWANCE, gridStep } from './grid';
import { isCut, rowBounds, type CutConstraint, type FlowConstraint, type MasterRow } from './rows';

/**
 * A dual solution, and the reduced costs that follow from it. `duals` has the LP's order of rows: the fleet (in the
 * depot's place), the customers, then `rows`. Each dual has the sign that its row allows.
 */
export class Prices {
  /** By (tail, head): all duals but those of rank-1 cuts, each vertex's shared between its two edges. */
  readonly edgeCosts: Float64Array;
  /** The rank-1 cuts with a non-zero dual, and what a route pays for each unit of α. */
  readonly cuts: CutConstraint[] = [];
  readonly penalties: number[] = [];
  /** The dual objective: a lower bound if no route has a negative reduced cost. */
  readonly objective: number;
  /** Whether the duals lie on their grid, as those of the master do. Only then is anything proven: see grid.ts. */
  private readonly exact: boolean;
  private readonly index: CutIndex;

  constructor(
    private readonly network: Network,
    readonly rows: readonly MasterRow[],
    readonly duals: Float64Array,
  ) {
    const { size } = network;
    const step = gridStep(network, rows, duals);
    this.exact = duals.every((dual) => Number.isInteger(dual / (2 * step)));
    const cutDown = this.exact && (step > 1 || !network.integerCosts);
    // The double nearest to a tenth may lie above it.
    const perStep = (network.ticksPerUnit === 1 ? 1 : 1 - Number.EPSILON) / step;
    const distances = cutDown ? network.distances.map((cost) => Math.floor(cost * perStep) * step) : network.distances;
    const edgeCosts = (this.edgeCosts = new Float64Array(size * size));
    let objective = duals[0] * (duals[0] > 0 ? network.minRoutes : network.maxRoutes);
    for (let i = 0; i < size; i++) {
      if (i > 0) objective += duals[i];
      for (let j = 0; j < size; j++) edgeCosts[i * size + j] = distances[i * size + j] - (duals[i] + duals[j]) / 2;
    }
    rows.forEach((row, position) => {
      const dual = duals[size + position];
      if (dual === 0) return;
      objective += dual * rowBounds(row)[dual > 0 ? 'lower' : 'upper'];
      if (isCut(row)) {
        this.cuts.push(row);
        this.penalties.push(-dual);
      } else this.chargeEdges(row, dual);
    });
    this.objective = objective;
    this.index = new CutIndex(this.cuts, size);
  }

  /**
   * The Lagrangian bound, for solutions of at most so many columns. It holds for any duals, so it does not rely on the
   * LP solver's accuracy. It is exact unless it is negative, and no cost is.
   */
  bound(leastReducedCost: number, columns = this.network.maxRoutes): number {
    return this.exact ? this.objective + columns * Math.min(0, leastReducedCost) : -Infinity;
  }

  /** Exact below `limit`; from there on, some value between the limit and the reduced cost. */
  reducedCost(customers: Uint16Array, start = 0, end = customers.length, limit = Infinity): number {
    const { edgeCosts, index, penalties } = this;
    const { size } = this.network;
    let cost = edgeCosts[customers[start]] + edgeCosts[customers[end - 1] * size];
    for (let position = start + 1; position < end; position++) {
      cost += edgeCosts[customers[position - 1] * size + customers[position]];
    }
    if (cost >= limit || penalties.length === 0) return cost;
    for (let match = index.match(customers, start, end) - 1; match >= 0; match--) {
      cost += penalties[index.matches[match]] * index.coefficients[match];
    }
    return cost;
  }

  private chargeEdges({ row, inside }: FlowConstraint, dual: number): void {
    const { edgeCosts } = this;
    const { size, directed } = this.network;
    if (row.kind === 'edge') {
      edgeCosts[row.edge[0] * size + row.edge[1]] -= dual;
      if (!row.directed) edgeCosts[row.edge[1] * size + row.edge[0]] -= dual;
      return;
    }
    const outside: number[] = [];
    for (let j = 0; j < size; j++) if (!inside[j]) outside.push(j);
    if (directed) {
      for (const i of outside) for (const j of row.customers) edgeCosts[i * size + j] -= dual;
      return;
    }
    // A route crosses the set's boundary twice for each time it enters.
    for (let i = 0; i < size; i++) {
      const others = inside[i] ? outside : row.customers;
      for (let at = 0; at < others.length; at++) edgeCosts[i * size + others[at]] -= dual / 2;
    }
  }
}

/** A route whose computed reduced cost is this or more lifts every solution that uses it from the bound to the level. */
export function gapBetween(bound: number, level: number): number {
  return (level - bound) * GAP_ALLOWANCE;
}
