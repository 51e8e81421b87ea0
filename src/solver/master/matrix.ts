import type { Row, SparseVector } from '../../lp/linearProgram';
import type { Network } from '../network';
import type { RouteColumn } from './column';
import type { Formulation } from './formulation';
import { rowBounds, type MasterRow } from './rows';

/** All rows, still empty. */
export function emptyRows(network: Network, rows: readonly MasterRow[]): Row[] {
  const { size, minRoutes, maxRoutes } = network;
  const fleet = { lower: minRoutes, upper: maxRoutes < size - 1 ? maxRoutes : Infinity };
  const customers = Array.from({ length: size - 1 }, () => ({ lower: 1, upper: 1 }));
  return [fleet, ...customers, ...rows.map(rowBounds)].map((bounds) => ({ ...bounds, indices: [], values: [] }));
}

/** One for the fleet, two for each customer, and last one for all ≥ rows. */
export function artificialColumns({ size }: Network, rows: readonly MasterRow[]): SparseVector[] {
  const lowerBounded = rows.flatMap((row, position) => (rowBounds(row).lower > 0 ? [size + position] : []));
  const covers = Array.from({ length: size }, (_, row) => ({ indices: [row], values: [1] }));
  const surpluses = covers.slice(1).map(({ indices }) => ({ indices, values: [-1] }));
  return [...covers, ...surpluses, { indices: lowerBounded, values: lowerBounded.map(() => 1) }];
}

/** A new row over the existing routes, whose columns start at `firstColumn`. */
export function buildRow(
  { coefficient }: Formulation,
  row: MasterRow,
  routes: readonly RouteColumn[],
  firstColumn: number,
): Row {
  const indices: number[] = [];
  const values: number[] = [];
  for (let position = 0; position < routes.length; position++) {
    const value = coefficient(row, routes[position].customers);
    if (value !== 0) values[indices.push(firstColumn + position) - 1] = value;
  }
  return { ...rowBounds(row), indices, values };
}
