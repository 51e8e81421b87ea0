import { gridStep } from '../model/grid';
import type { Network } from '../model/network';
import { cutDown, gapBetween } from '../model/prices';
import { rowBounds, type FlowConstraint, type MasterRow, type RowDuals } from '../model/rows';
import { countsCrossings, edgeCoefficient, onEdges, parityCoefficient } from './edgeFormulation';

/** In steps of the grid. Beyond this the verifier would have cut off the cost of an edge that reaches the gap. */
const WIDEST_GAP = 2 ** 49;

/** The master's duals, which lie on their grid, and the exact reduced costs of a node's edges. See model/grid.ts. */
export class EdgePrices implements RowDuals {
  readonly rows: readonly MasterRow[];
  readonly duals: Float64Array;
  /** By edge, for one use of it. */
  readonly costs: Float64Array;
  /** The lowest of them, or 0. */
  readonly least: number;
  /** On the solutions that keep to the edges. */
  readonly bound: number;
  private readonly step: number;

  /** `edges` has the two ends of each in turn. */
  constructor(
    network: Network,
    { rows, duals }: RowDuals,
    private readonly edges: Uint16Array,
  ) {
    const { size, directed, minRoutes, maxRoutes } = network;
    const step = gridStep(network, rows, duals);
    const distances = step > 1 || !network.integerCosts ? cutDown(network, step) : network.distances;
    const costs = new Float64Array(edges.length / 2);
    let objective = duals[0] * (duals[0] > 0 ? minRoutes : maxRoutes);
    for (let customer = 1; customer < size; customer++) objective += duals[customer];
    rows.map(onEdges).forEach((row, position) => {
      const dual = duals[size + position];
      if (dual === 0) return;
      objective += dual * rowBounds(row)[dual > 0 ? 'lower' : 'upper'];
      if (countsCrossings(row, directed)) chargeCrossings(costs, edges, row.inside, dual / 2);
      else if (row.teeth) chargeParity(costs, edges, row.inside, row.teeth, dual / 2);
      else charge(costs, edges, row, directed, dual / 2);
    });
    let least = 0;
    for (let edge = 0; edge < costs.length; edge++) {
      const from = edges[2 * edge];
      const to = edges[2 * edge + 1];
      costs[edge] = distances[from * size + to] + (costs[edge] - (duals[from] + duals[to]) / 2);
      if (costs[edge] < least) least = costs[edge];
    }
    const exact = duals.every((dual) => Number.isInteger(dual / (2 * step)));
    // A solution has an edge for each customer, and one more for each route.
    this.bound = exact ? objective + (size - 1 + maxRoutes) * least : -Infinity;
    [this.rows, this.duals, this.costs, this.least, this.step] = [rows, duals, costs, least, step];
  }

  /** The edges that a solution below the level can have. */
  edgesBelow(level: number): Uint16Array {
    const { costs, edges } = this;
    const gap = gapBetween(this.bound, level);
    return gap < WIDEST_GAP * this.step ? edges.filter((_, at) => costs[at >> 1] < gap) : edges;
  }
}

function chargeCrossings(costs: Float64Array, edges: Uint16Array, inside: Uint8Array, amount: number): void {
  for (let edge = 0; edge < costs.length; edge++)
    costs[edge] -= amount * (inside[edges[2 * edge]] ^ inside[edges[2 * edge + 1]]);
}

function chargeParity(
  costs: Float64Array,
  edges: Uint16Array,
  handle: Uint8Array,
  teeth: Int32Array,
  amount: number,
): void {
  for (let edge = 0; edge < costs.length; edge++)
    costs[edge] -= amount * parityCoefficient(handle, teeth, edges[2 * edge], edges[2 * edge + 1]);
}

function charge(costs: Float64Array, edges: Uint16Array, row: FlowConstraint, directed: boolean, amount: number): void {
  for (let edge = 0; edge < costs.length; edge++)
    costs[edge] -= amount * edgeCoefficient(row, edges[2 * edge], edges[2 * edge + 1], directed);
}
