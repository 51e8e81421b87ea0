import type { Network } from '../model/network';
import { flowConstraint } from '../model/rows';
import type { Space } from '../node/space';
import { branchOnEdges } from './edgeBranching';
import { EDGES } from './edgeFormulation';
import { EdgeLp, usableEdges } from './edgeLp';
import { entryRows } from './edgeRows';
import { packEdgeNode, unpackEdgeNode } from './storedEdgeNode';

/**
 * Branch-and-cut on the edges, with capacity and parity cuts. Its bound is nearly the master's where a few routes serve
 * everyone, and those are the routes that labelling cannot afford.
 */
export const EDGE_SPACE: Space = {
  name: 'edge',
  mostBytes: 64e6,
  formulation: EDGES,
  streamOf: (solved, side) => 2 * solved + side,
  solve(run, { parcel, decision, proof }, turn) {
    const { network, master, monitor } = run;
    const { history, edges } = monitor.timed('lpUpkeep', () => {
      const state = unpackEdgeNode(network, parcel);
      master.loadNode(state.lp);
      if (decision) master.addRows([flowConstraint(decision, network.size)]);
      return state;
    });
    const node = { ...turn, bound: Math.max(0, turn.bound), proof, edges: edges ?? usableEdges(network) };
    const flows = new EdgeLp(run, node).cut();
    if (typeof flows === 'string') return { kind: flows, bound: node.bound, children: null, support: null };
    const children = monitor.timed('strongBranching', () => branchOnEdges(run, node, flows, history));
    return { kind: 'fractional', bound: node.bound, children, support: null };
  },
};

export function edgeRoot(network: Network): Uint8Array {
  return packEdgeNode(network, {
    edges: null,
    lp: { rows: network.directed ? entryRows(network) : [], routes: [], basis: null },
    history: new Map(),
  });
}
