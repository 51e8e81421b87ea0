import type { SparseVector } from '../../lp/linearProgram';
import type { Network } from '../model/network';
import type { RouteColumn } from '../model/column';
import { CutIndex } from '../model/cutIndex';
import { coefficient, flowCoefficient, isCut, weightOf, type MasterRow } from '../model/rows';

/** What the master's columns stand for. Row 0 counts routes, row i covers customer i, and the other rows follow. */
export interface Formulation {
  /** Our own LP solver never turns to splitting. */
  pivotsOnly?: boolean;
  /** Returns the function that gives a column's entries under these rows. */
  entries(network: Network, rows: readonly MasterRow[]): (column: RouteColumn) => SparseVector;
  coefficient(row: MasterRow, customers: Uint16Array): number;
}

/** Set partitioning. */
export const ROUTES: Formulation = {
  coefficient,
  entries({ size }, rows) {
    const index = new CutIndex(rows.filter(isCut), size);
    const cutRows = rows.flatMap((row, position) => (isCut(row) ? [size + position] : []));
    const flowRows = rows.flatMap((row, position) => (isCut(row) ? [] : [{ row, at: size + position }]));
    return ({ customers, type }) => {
      const indices = [0];
      const values = [1];
      for (const customer of customers) {
        const earlier = indices.indexOf(customer);
        if (earlier >= 0) values[earlier]++;
        else values[indices.push(customer) - 1] = 1;
      }
      for (const { row, at } of flowRows) {
        const value = weightOf(row.row, type) * flowCoefficient(row, customers, 0, customers.length);
        if (value !== 0) values[indices.push(at) - 1] = value;
      }
      for (let match = index.match(customers, 0, customers.length) - 1; match >= 0; match--) {
        values[indices.push(cutRows[index.matches[match]]) - 1] = index.coefficients[match];
      }
      return { indices, values };
    };
  },
};
