import type { EdgeFlow } from '../model/support';
import type { RouteColumn } from '../model/column';
import type { Formulation } from '../master/formulation';
import { MOST_TEETH, type FlowConstraint, type MasterRow } from '../model/rows';
import type { Network } from '../model/network';
import { VALUE } from '../base/tolerances';

// The two-index formulation on the master's own rows. A column is an edge used twice, with its two ends in `customers`:
// it then covers each end once and enters a set once, so that bounds and duals mean what they do for routes. With
// asymmetric costs it is an arc, and counts only where it enters a set.

/** Every node's LP is built anew from nearly the same edges. */
const known = new WeakMap<Network, (RouteColumn | undefined)[]>();

export function edgeColumn(network: Network, from: number, to: number): RouteColumn {
  const { size, distances } = network;
  if (!known.has(network)) known.set(network, new Array<undefined>(size * size).fill(undefined));
  const at = from * size + to;
  return (known.get(network)![at] ??= {
    customers: Uint16Array.of(from, to),
    type: 0,
    cost: 2 * distances[at],
    key: `${from}-${to}`,
  });
}

export function flowsOf(edges: readonly RouteColumn[], weights: Float64Array): EdgeFlow[] {
  const flows: EdgeFlow[] = [];
  edges.forEach(({ customers }, position) => {
    if (weights[position] > VALUE) flows.push({ from: customers[0], to: customers[1], flow: 2 * weights[position] });
  });
  return flows;
}

/** By a bit for each tooth: how many they are. */
export const TEETH_IN = new Uint8Array(2 ** MOST_TEETH);
for (let teeth = 1; teeth < TEETH_IN.length; teeth++) TEETH_IN[teeth] = TEETH_IN[teeth >> 1] + (teeth & 1);

/** Of a column in a parity cut: once for each tooth that it crosses, and twice if it is odd. See parityCuts.ts. */
export function parityCoefficient(handle: Uint8Array, teeth: Int32Array, from: number, to: number): number {
  const odd = (TEETH_IN[teeth[from] & teeth[to]] + handle[from] + handle[to]) & 1;
  return TEETH_IN[teeth[from] ^ teeth[to]] + 2 * odd;
}

export function edgeCoefficient(
  { row, inside, teeth }: FlowConstraint,
  from: number,
  to: number,
  directed: boolean,
): number {
  if (teeth) return parityCoefficient(inside, teeth, from, to);
  if (row.kind === 'edge') return directed && row.edge[0] !== from ? 0 : 2 * (inside[from] & inside[to]);
  return directed ? 2 * (~inside[from] & inside[to]) : inside[from] ^ inside[to];
}

export function onEdges(row: MasterRow): FlowConstraint {
  if (row.kind === 'cut') throw new Error('a rank-1 cut has no form on edges');
  return row;
}

/** Whether the row counts just the edges across its set, as most do. */
export function countsCrossings({ row, teeth }: FlowConstraint, directed: boolean): boolean {
  return !directed && !teeth && row.kind !== 'edge';
}

export const EDGES: Formulation = {
  // A round's few cuts leave the basis nearly right, and splitting would throw it away.
  pivotsOnly: true,
  covers: ({ customers }) => ({ indices: [customers[0], customers[1]], values: [1, 1] }),
  entriesIn({ directed }, masterRows) {
    const rows = masterRows.map(onEdges);
    const sets = rows.map((row) => (countsCrossings(row, directed) ? row.inside : null));
    return ({ customers }, enter) => {
      const from = customers[0];
      const to = customers[1];
      for (let position = 0; position < rows.length; position++) {
        const inside = sets[position];
        const value = inside ? inside[from] ^ inside[to] : edgeCoefficient(rows[position], from, to, directed);
        if (value !== 0) enter(position, value);
      }
    };
  },
};
