import { parseCutSelection } from '../../problem/cutSelection';
import type { EventOf } from '../../runs/events';
import { ladderRungs } from '../../runs/ladder';
import { Interruption } from '../interruption';
import type { RouteColumn } from '../master/column';
import type { MasterState } from '../master/state';
import { flowConstraint } from '../master/rows';
import { initialNgSets } from '../pricing/ngSets';
import { allArcs } from '../pricing/pricingProblem';
import { restoreNode } from '../saved/restore';
import { Branching } from './branching';
import { ColumnGeneration } from './columnGeneration';
import type { Context } from './context';
import { CutLoop, type NodeOutcome } from './cutLoop';
import { childNode, rootNode, type Node } from './node';
import type { Primal } from './primal';
import { applyDecision } from './reduction';

interface OpenNode {
  node: Node;
  /** The parent's final LP. */
  lp: MasterState;
}

const FIRST_BUCKETS = 25;

/** Branch-cut-and-price: the root, then the open node with the lowest bound until none is left. */
export class Tree {
  readonly root: Node;
  rootFinished = false;
  solved = 0;
  private readonly open: OpenNode[] = [];
  private readonly generation: ColumnGeneration;
  private readonly branching: Branching;

  constructor(
    private readonly context: Context,
    private readonly primal: Primal,
  ) {
    const { network, options } = context;
    this.generation = new ColumnGeneration(context);
    this.branching = new Branching(context, this.generation);
    this.root = rootNode({
      ngSets: initialNgSets(network, options.ngSize),
      maxLoads: allArcs(network),
      buckets: FIRST_BUCKETS,
    });
  }

  solveRoot(routes: RouteColumn[]): NodeOutcome {
    const { master, monitor, options, bounds, issued, saved } = this.context;
    const { root } = this;
    const firstRound = issued.rounds;
    this.begin(root);
    master.load(saved ? restoreNode(this.context, root, saved.root, routes) : { rows: [], routes, basis: null });
    let outcome: NodeOutcome | null = null;
    for (const [index, cuts] of [...ladderRungs(options.ladder), options.cuts].entries()) {
      if (!outcome || outcome.kind === 'fractional') outcome = this.cut(root, cuts);
      if (issued.rounds === firstRound) break;
      const bound = Math.min(root.bound, bounds.upper);
      monitor.emit({ type: 'rung', index, cuts, round: issued.rounds - 1, bound, work: monitor.accounts().work });
    }
    this.rootFinished = true;
    return outcome!;
  }

  /** On return, no solution of interest is left. */
  search(rootOutcome: NodeOutcome): void {
    const { master, bounds, network, options, monitor, issued } = this.context;
    this.settle(this.root, rootOutcome);
    if (this.open.length > 0) monitor.emit({ type: 'phase', phase: 'search' });
    while (this.open.length > 0) {
      const { node, lp } = this.takeNext();
      if (node.bound >= bounds.pruningLevel) {
        this.announce(node, 'pruned');
        continue;
      }
      this.begin(node);
      monitor.timed('lp', () => {
        master.load(lp);
        master.addRows([flowConstraint(node.decision!, network.size)]);
      });
      this.generation.pool.clear();
      if (node.routes) node.routes = applyDecision(node.routes, node);
      const { rounds } = issued;
      this.settle(node, this.cut(node, options.cuts));
      // A step is one round, or one node that ends without any.
      if (issued.rounds === rounds) monitor.pauseIfAsked();
    }
  }

  announce({ id, parent, depth, decision, bound }: Node, state: EventOf<'node'>['state']): void {
    const { monitor, bounds } = this.context;
    const known = state === 'infeasible' || bound === -Infinity ? null : Math.min(bound, bounds.upper);
    monitor.emit({ type: 'node', id, parent, depth, decision, state, bound: known });
  }

  private begin(node: Node): void {
    this.solved++;
    this.announce(node, 'solving');
  }

  private cut(node: Node, cuts: string): NodeOutcome {
    return new CutLoop(this.context, this.generation, this.primal, node, parseCutSelection(cuts)).run();
  }

  private settle(node: Node, outcome: NodeOutcome): void {
    const { bounds, network, issued } = this.context;
    if (outcome.kind !== 'fractional') {
      this.announce(node, outcome.kind === 'pruned' && bounds.upper === Infinity ? 'infeasible' : outcome.kind);
      return;
    }
    const { decisions, lp } = this.branching.choose(node, outcome.support);
    this.announce(node, 'branched');
    for (const decision of decisions) {
      const child = childNode(node, issued.nodes++, decision, network.size);
      this.open.push({ node: child, lp });
      this.announce(child, 'open');
    }
  }

  /** When memory is short the newest node goes first, since a dive does not widen the tree. */
  private takeNext(): OpenNode {
    const { open } = this;
    const { bounds, pricer } = this.context;
    const lowest = open.reduce((best, { node }, at) => (node.bound <= open[best].node.bound ? at : best), 0);
    bounds.raise(open[lowest].node.bound);
    pricer.bytesElsewhere = heldBytes(open);
    if (pricer.freeBytes() < 0) throw new Interruption('memory-limit');
    const diving = pricer.freeBytes() < pricer.bytesElsewhere;
    return open.splice(diving ? open.length - 1 : lowest, 1)[0];
  }
}

/** An estimate. Siblings share what they hold. */
function heldBytes(open: OpenNode[]): number {
  const seen = new Set<object>();
  const once = (held: object | null, bytes: number): number => (held && !seen.has(held) && seen.add(held) ? bytes : 0);
  return open.reduce(
    (sum, { node, lp }) =>
      sum +
      once(node.routes, node.routes?.bytes ?? 0) +
      once(node.graph.maxLoads, node.graph.maxLoads.byteLength) +
      once(lp, 300 * lp.routes.length + 800 * lp.rows.length),
    0,
  );
}
