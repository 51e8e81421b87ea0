import { ColumnGeneration } from '../generation/columnGeneration';
import { ROUTES } from '../master/formulation';
import { flowConstraint } from '../model/rows';
import { CutLoop } from '../node/cutLoop';
import { applyDecision, graphUnder } from '../node/decisions';
import { openNode, type Node, type Turn } from '../node/node';
import type { Run } from '../node/run';
import type { OpenNode, Settled, Space } from '../node/space';
import { packNode, unpackNode } from '../node/storedNode';
import { branch } from './strongBranching';

/** Branch-cut-and-price, below the root. */
export const ROUTE_SPACE: Space = {
  name: 'node',
  mostBytes: 512e6,
  formulation: ROUTES,
  solve(run, open, turn, onSafePoint) {
    const node = run.monitor.timed('lpUpkeep', () => load(run, open, turn));
    const generation = new ColumnGeneration(run);
    let support: Settled['support'] = null;
    const outcome = new CutLoop(run, node, generation, run.policy.rungs.at(-1)!, {
      onRound: (latest) => (support = latest),
      onSafePoint: (state) => onSafePoint(node.bound, () => packNode(state)),
    }).cut();
    const children = outcome.kind === 'fractional' ? branch(run, node, generation, outcome.support) : null;
    return { kind: outcome.kind, bound: node.bound, children, support };
  },
};

/** Unpacks a node, and loads its LP. */
export function loadParcel(run: Run, { parcel, shift }: Pick<OpenNode, 'parcel' | 'shift'>, turn: Turn): Node {
  const state = unpackNode(run.network, parcel, shift);
  run.master.loadNode(state.lp);
  return openNode(run, state, turn);
}

function load(run: Run, open: OpenNode, turn: Turn): Node {
  const { network, master } = run;
  const { decision, begun, proof } = open;
  const node = loadParcel(run, open, turn);
  if (begun || !decision) return node;
  master.addRows([flowConstraint(decision, network.size)]);
  const routes = node.routes && applyDecision(network, master, node.routes, decision);
  return { ...node, proof, routes, graph: graphUnder(network, node, decision) };
}
