import type { FlowRow } from '../../runs/records';
import { isFractional, type EdgeFlow } from '../cuts/support';
import type { Network } from '../network';

export type Pair<Item> = [down: Item, up: Item];

/** A flow that is whole in every solution, and the two decisions that share the solutions between them. */
export interface Candidate {
  /** The same at every node. */
  key: string;
  flow: number;
  decisions: Pair<FlowRow>;
  /** What a unit of change in the flow may gain, compared with other candidates of its kind. */
  guess: number;
}

/** Long edges are the better guess. A whole flow is split into less than it, and as much or more. */
export function edgeCandidate(
  { size, distances, costUnit, directed }: Network,
  { from, to, flow }: EdgeFlow,
): Candidate {
  const up = isFractional(flow) ? Math.ceil(flow) : Math.round(flow);
  const edge = { kind: 'edge' as const, edge: [from, to] as [number, number], ...(directed && { directed }) };
  return {
    key: `${from}-${to}`,
    flow,
    decisions: [
      { ...edge, sense: '<=', bound: up - 1 },
      { ...edge, sense: '>=', bound: up },
    ],
    guess: Math.pow(costUnit + (from === 0 || to === 0 ? 0.3 : 1) * distances[from * size + to], 0.25),
  };
}

/** The sets that routes enter a fractional number of times. For all customers, that is the number of routes. */
export function setCandidates(size: number, sets: readonly number[][], flows: readonly EdgeFlow[]): Candidate[] {
  return sets.flatMap((customers): Candidate[] => {
    const inside = new Uint8Array(size);
    for (const customer of customers) inside[customer] = 1;
    const flow = flows.reduce((sum, edge) => sum + (inside[edge.from] ^ inside[edge.to]) * edge.flow, 0) / 2;
    if (!isFractional(flow)) return [];
    const decisions: Pair<FlowRow> = [
      { kind: 'set', customers, sense: '<=', bound: Math.floor(flow) },
      { kind: 'set', customers, sense: '>=', bound: Math.ceil(flow) },
    ];
    return [{ key: customers.join(), flow, decisions, guess: Math.sqrt(customers.length) }];
  });
}
