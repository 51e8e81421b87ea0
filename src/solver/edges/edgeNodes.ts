import type { FlowRow } from '../../runs/records';
import { lpOf, plainLp, rowsOf, RowTable, type PlainLp, type PlainRow } from '../checkpoint/packedLp';
import { pack, unpack } from '../checkpoint/parcel';
import type { MasterState } from '../master/state';
import type { Network } from '../network';
import { edgeColumn } from './edgeFormulation';

export interface EdgeNode<Lp = MasterState> {
  bound: number;
  depth: number;
  proof?: string;
  decision: FlowRow | null;
  /** The parent's final LP. */
  lp: Lp;
}

interface PlainNodes {
  rows: PlainRow[];
  lps: PlainLp[];
  nodes: EdgeNode<number>[];
}

export function packEdgeNodes(open: EdgeNode[]): Uint8Array {
  const table = new RowTable();
  const positions = new Map([...new Set(open.map(({ lp }) => lp))].map((lp, position) => [lp, position]));
  const lps = [...positions.keys()].map((lp) => plainLp(lp, table));
  const nodes = open.map((node) => ({ ...node, lp: positions.get(node.lp)! }));
  return pack({ rows: table.plain, lps, nodes } satisfies PlainNodes);
}

export function unpackEdgeNodes(network: Network, bytes: Uint8Array): EdgeNode[] {
  const plain = unpack<PlainNodes>(bytes);
  const table = rowsOf(plain.rows, network.size);
  const lps = plain.lps.map((lp) => lpOf(lp, table, ([from, to]) => edgeColumn(network, from, to)));
  return plain.nodes.map((node) => ({ ...node, lp: lps[node.lp] }));
}
