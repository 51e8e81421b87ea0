import type { EdgeFlow } from '../cuts/support';
import type { RouteColumn } from '../master/column';
import type { Formulation } from '../master/formulation';
import type { MasterRow } from '../master/rows';
import type { Network } from '../network';
import { VALUE } from '../tolerances';

// The two-index formulation on the master's own rows. A column is an edge used twice, with its two ends in `customers`:
// it then covers each end once and enters a set once, so that bounds and duals mean what they do for routes.

export function edgeColumn({ size, distances }: Network, from: number, to: number): RouteColumn {
  return { customers: Uint16Array.of(from, to), cost: 2 * distances[from * size + to], key: `${from}-${to}` };
}

export function flowsOf(edges: readonly RouteColumn[], weights: Float64Array): EdgeFlow[] {
  return edges.flatMap(({ customers: [from, to] }, position) =>
    weights[position] > VALUE ? [{ from, to, flow: 2 * weights[position] }] : [],
  );
}

function coefficient(row: MasterRow, ends: Uint16Array): number {
  if (row.kind === 'cut') throw new Error('a rank-1 cut has no form on edges');
  const { inside } = row;
  return row.row.kind === 'edge' ? 2 * (inside[ends[0]] & inside[ends[1]]) : inside[ends[0]] ^ inside[ends[1]];
}

export const EDGES: Formulation = {
  coefficient,
  entries:
    ({ size }, rows) =>
    ({ customers }) => {
      const indices = [...customers];
      const values = [1, 1];
      rows.forEach((row, position) => {
        const value = coefficient(row, customers);
        if (value !== 0) values[indices.push(size + position) - 1] = value;
      });
      return { indices, values };
    },
};
