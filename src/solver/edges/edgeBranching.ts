import { announce, probe } from '../branching/prober';
import { shortlist } from '../branching/shortlist';
import type { EdgeFlow } from '../model/support';
import type { LpState } from '../node/node';
import type { Run } from '../node/run';
import { childrenOf, type Children } from '../node/space';
import type { EdgeNode } from './edgeLp';
import { packEdgeNode } from './storedEdgeNode';

/** `edgeProbed` is for a gap of this share of the bound for each customer, and is scaled with the gap within these limits. */
const USUAL_GAP = 0.35;
const SCALE = { least: 0.5, most: 2 };
/** One candidate in so many gets a long probe. */
const DEEPENED = 5;
/** The LP on the edges gains most from sets. */
const SHARES = { setShare: 0.8, cutsetShare: 0.6 };

/** A wide gap has a large tree below it, in all of which a better decision pays. */
export function branchOnEdges(run: Run, node: EdgeNode, flows: EdgeFlow[], history: LpState['history']): Children {
  const { network, monitor, policy, parameters, bounds } = run;
  const gap = (network.size * (bounds.pruningLevel - node.bound)) / Math.max(node.bound, network.costUnit);
  const scale = Math.max(SCALE.least, Math.min(SCALE.most, gap / USUAL_GAP));
  const count = policy.strongBranching ? Math.round(scale * parameters.edgeProbed) : 1;
  const probed = probe(
    run,
    ({ rows }) => shortlist(SHARES, { network, flows, rows }, { count, history }),
    history,
    Math.floor(count / DEEPENED),
  );
  const [chosen] = probed.candidates;
  announce(monitor, node.id, chosen, probed);
  return childrenOf(
    run,
    node,
    chosen.decisions,
    1,
    packEdgeNode(network, { lp: probed.lp, history, edges: node.edges }),
  );
}
