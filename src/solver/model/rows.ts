import { rightHandSide } from '../../problem/multipliers';
import type { RankOneCut } from '../../problem/rankOneCut';
import type { FlowRow } from '../../runs/records';

/** A row of the master besides those of the customers and the fleet. Rows never change, so nodes can share them. */
export type MasterRow = FlowConstraint | CutConstraint;

export interface FlowConstraint {
  kind: 'flow';
  row: FlowRow;
  /** By vertex: whether it is in the row's set, or an end of its edge. */
  inside: Uint8Array;
  /** Makes it a parity cut of the edge search, with the set as its handle. By vertex: a bit for each tooth that it is in. */
  teeth?: Int32Array;
}

/** More would make a row too dense to pay. */
export const MOST_TEETH = 10;

export interface CutConstraint {
  kind: 'cut';
  cut: RankOneCut;
  roundAdded: number;
  /** By vertex: its numerator, or 0 outside the base set. */
  multipliers: Uint8Array;
  /** By vertex: whether a state can arrive there. */
  remembered: Uint8Array;
  /** With arc memory, the remembered steps as tail × size + head. */
  steps: Set<number> | null;
}

/** Duals with the rows that they belong to, in the order that Prices takes. */
export interface RowDuals {
  rows: readonly MasterRow[];
  duals: Float64Array;
}

export function flowConstraint(row: FlowRow, size: number): FlowConstraint {
  const inside = new Uint8Array(size);
  for (const vertex of row.kind === 'edge' ? row.edge : row.customers) inside[vertex] = 1;
  return { kind: 'flow', row, inside, teeth: undefined };
}

export function cutConstraint(cut: RankOneCut, roundAdded: number, size: number): CutConstraint {
  const { memory } = cut;
  const multipliers = new Uint8Array(size);
  cut.baseSet.forEach((customer, index) => (multipliers[customer] = cut.numerators[index]));
  const remembered = new Uint8Array(size);
  if (memory.kind === 'full') remembered.fill(1, 1);
  else for (const customer of memory.kind === 'node' ? memory.customers : memory.edges.flat()) remembered[customer] = 1;
  const steps = memory.kind === 'arc' ? new Set(memory.edges.flatMap(([a, b]) => [a * size + b, b * size + a])) : null;
  return { kind: 'cut', cut, roundAdded, multipliers, remembered, steps };
}

export function isCut(row: MasterRow): row is CutConstraint {
  return row.kind === 'cut';
}

/** Branching decisions stay in the LP even when slack. */
export function isDecision(row: MasterRow): boolean {
  return row.kind === 'flow' && row.row.kind !== 'capacity';
}

export function flowRows(rows: readonly MasterRow[]): FlowRow[] {
  return rows.flatMap((row) => (row.kind === 'flow' ? [row.row] : []));
}

/** What the row counts for each time that a route of this type takes its edge or enters its set. */
export function weightOf(row: FlowRow, type: number): number {
  return weightsOf(row)?.[type] ?? 1;
}

export function weightsOf(row: FlowRow): number[] | undefined {
  return 'weights' in row ? row.weights : undefined;
}

/** A row has just one. */
export function boundOf(row: MasterRow): number {
  return row.kind === 'cut' ? rightHandSide(row.cut) : row.row.bound;
}

export function rowBounds(row: MasterRow): { lower: number; upper: number } {
  if (row.kind === 'cut') return { lower: -Infinity, upper: rightHandSide(row.cut) };
  const { sense, bound } = row.row;
  return sense === '>=' ? { lower: bound, upper: Infinity } : { lower: -Infinity, upper: bound };
}

/** As the LP has them. */
export function easedBounds(row: MasterRow): { lower: number; upper: number } {
  const { lower, upper } = rowBounds(row);
  return { lower, upper: upper + ((isCut(row) && row.cut.ease) || 0) };
}

/** The route is customers[start] to customers[end - 1], here and below. */
export function cutCoefficient(row: CutConstraint, customers: Uint16Array, start: number, end: number): number {
  const { multipliers, remembered, steps } = row;
  const { denominator } = row.cut;
  let state = 0;
  let alpha = 0;
  for (let position = start; position < end; position++) {
    const customer = customers[position];
    if (state > 0) {
      if (!remembered[customer] || (steps && !steps.has(customers[position - 1] * remembered.length + customer)))
        state = 0;
    }
    state += multipliers[customer];
    if (state >= denominator) {
      state -= denominator;
      alpha++;
    }
  }
  return alpha;
}

export function flowCoefficient(
  { row, inside }: FlowConstraint,
  customers: Uint16Array,
  start: number,
  end: number,
): number {
  let count = 0;
  let wasInside = inside[0];
  if (row.kind === 'edge' && row.directed) {
    for (let position = start, tail = 0; position <= end; position++) {
      const head = position < end ? customers[position] : 0;
      if (tail === row.edge[0] && head === row.edge[1]) count++;
      tail = head;
    }
    return count;
  }
  if (row.kind === 'edge') {
    for (let position = start; position < end; position++) {
      count += wasInside & inside[customers[position]];
      wasInside = inside[customers[position]];
    }
    return count + (wasInside & inside[0]);
  }
  for (let position = start; position < end; position++) {
    count += ~wasInside & inside[customers[position]];
    wasInside = inside[customers[position]];
  }
  return count;
}
