import type { Column, Row, SparseVector } from '../../lp/linearProgram';
import type { Network } from '../model/network';
import type { RouteColumn } from '../model/column';
import type { Formulation } from './formulation';
import { easedBounds, rowBounds, type MasterRow } from '../model/rows';

const emptyRow = ({ lower, upper }: Pick<Row, 'lower' | 'upper'>): Row => ({ lower, upper, indices: [], values: [] });

/** All rows, still empty. */
export function emptyRows(network: Network, rows: readonly MasterRow[]): Row[] {
  const { size, minRoutes, maxRoutes } = network;
  const fleet = { lower: minRoutes, upper: maxRoutes < size - 1 ? maxRoutes : Infinity };
  const customers = Array.from({ length: size - 1 }, () => ({ lower: 1, upper: 1 }));
  return [fleet, ...customers, ...rows.map(easedBounds)].map(emptyRow);
}

/** One for the fleet, two for each customer, and last one for all ≥ rows. */
export function artificialColumns({ size }: Network, rows: readonly MasterRow[]): SparseVector[] {
  const lowerBounded = rows.flatMap((row, position) => (rowBounds(row).lower > 0 ? [size + position] : []));
  const covers = Array.from({ length: size }, (_, row) => ({ indices: [row], values: [1] }));
  const surpluses = covers.slice(1).map(({ indices }) => ({ indices, values: [-1] }));
  return [...covers, ...surpluses, { indices: lowerBounded, values: lowerBounded.map(() => 1) }];
}

/** New rows over the existing routes, whose columns start at `firstColumn`. */
export function buildRows(
  network: Network,
  formulation: Formulation,
  rows: readonly MasterRow[],
  routes: readonly RouteColumn[],
  firstColumn: number,
): Row[] {
  const built = rows.map(easedBounds).map(emptyRow);
  const entries = formulation.entriesIn(network, rows);
  let column = firstColumn;
  const enter = (position: number, value: number): void => append(built[position], column, value);
  for (; column < firstColumn + routes.length; column++) entries(routes[column - firstColumn], enter);
  return built;
}

/** Returns the function that gives a column's entries in all rows, of which these are the last. */
export function columnBuilder(
  network: Network,
  formulation: Formulation,
  rows: readonly MasterRow[],
): (route: RouteColumn) => SparseVector {
  const entries = formulation.entriesIn(network, rows);
  let column: SparseVector;
  const enter = (position: number, value: number): void => append(column, network.size + position, value);
  return (route) => {
    column = formulation.covers(route);
    entries(route, enter);
    return column;
  };
}

export function withCost({ indices, values }: SparseVector, cost: number): Column {
  return { cost, indices, values };
}

export function append({ indices, values }: SparseVector, index: number, value: number): void {
  indices.push(index);
  values.push(value);
}
