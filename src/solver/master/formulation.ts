import type { SparseVector } from '../../lp/linearProgram';
import type { Network } from '../model/network';
import type { RouteColumn } from '../model/column';
import { CutIndex } from '../model/cutIndex';
import { FlowIndex } from '../model/flowIndex';
import { flowRows, isCut, weightsOf, type MasterRow } from '../model/rows';

/** Calls `enter` for each of some rows in which the column has an entry, with the row's position among them. */
export type Entries = (column: RouteColumn, enter: (position: number, value: number) => void) => void;

/** What the master's columns stand for. Row 0 counts routes, row i covers customer i, and the other rows follow. */
export interface Formulation {
  /** Our own LP solver never turns to splitting. */
  pivotsOnly?: boolean;
  /** In the rows of the fleet and the customers. */
  covers(column: RouteColumn): SparseVector;
  entriesIn(network: Network, rows: readonly MasterRow[]): Entries;
}

/** Set partitioning. */
export const ROUTES: Formulation = {
  covers({ customers }) {
    const indices = [0];
    const values = [1];
    for (let position = 0; position < customers.length; position++) {
      const earlier = indices.indexOf(customers[position]);
      if (earlier >= 0) values[earlier]++;
      else values[indices.push(customers[position]) - 1] = 1;
    }
    return { indices, values };
  },
  entriesIn({ size }, rows) {
    const flows = new FlowIndex(flowRows(rows), size);
    const cuts = new CutIndex(rows.filter(isCut), size);
    const weights = flowRows(rows).map(weightsOf);
    const flowPositions = [...rows.keys()].filter((position) => !isCut(rows[position]));
    const cutPositions = [...rows.keys()].filter((position) => isCut(rows[position]));
    return ({ customers, type }, enter) => {
      const counts = flows.count(customers);
      for (let flow = 0; flow < counts.length; flow++) {
        const value = counts[flow] && counts[flow] * (weights[flow]?.[type] ?? 1);
        if (value !== 0) enter(flowPositions[flow], value);
      }
      for (let match = cuts.match(customers, 0, customers.length) - 1; match >= 0; match--)
        enter(cutPositions[cuts.matches[match]], cuts.coefficients[match]);
    };
  },
};
