import { parseCutSelection } from '../../problem/cutSelection';
import type { EventOf } from '../../runs/events';
import { ladderRungs } from '../../options/ladder';
import { Interruption } from '../interruption';
import type { RouteColumn } from '../master/column';
import type { MasterState } from '../master/state';
import { flowConstraint } from '../master/rows';
import { firstGraph } from '../pricing/firstGraph';
import { restoreNode } from '../saved/restore';
import { Branching } from './branching';
import { ColumnGeneration } from '../generation/columnGeneration';
import type { Context } from './context';
import { CutLoop, type NodeOutcome } from './cutLoop';
import { applyDecision } from './decisions';
import { childNode, rootNode, type Node } from './node';
import type { Primal } from './primal';

interface OpenNode {
  node: Node;
  /** The parent's final LP. */
  lp: MasterState;
}

/** With no solution known, the search looks this far above the root's bound in turn, as a share of it. */
const TRIAL_GAPS = [0.02, 0.08, 0.3, 1, Infinity];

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
    const { network, options, parameters } = context;
    this.generation = new ColumnGeneration(context);
    this.branching = new Branching(context, this.generation);
    this.root = rootNode(firstGraph(network, options.ngSize, parameters.buckets));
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
    const { bounds, options, monitor } = this.context;
    const gapHelps = options.fixing || options.enumeration;
    if (rootOutcome.kind === 'fractional' && bounds.upper === Infinity && gapHelps) return this.searchInTrials();
    this.settle(this.root, rootOutcome);
    if (this.open.length > 0) monitor.emit({ type: 'phase', phase: 'search' });
    this.exhaust();
  }

  /** Fixing and enumeration need a gap, so one is assumed. A trial that finds nothing has proven its cutoff a bound. */
  private searchInTrials(): void {
    const { master, bounds, network, monitor, issued } = this.context;
    const { root } = this;
    const lp = master.save();
    this.announce(root, 'branched');
    monitor.emit({ type: 'phase', phase: 'search' });
    for (const share of TRIAL_GAPS) {
      bounds.tryBelow(root.bound + share * Math.max(root.bound, network.size * network.costUnit));
      const trialCutoff = bounds.upper < Infinity ? bounds.upper : null;
      this.enqueue({ ...root, id: issued.nodes++, parent: root.id, depth: 1, trialCutoff }, lp);
      this.exhaust();
      const searched = bounds.upper;
      bounds.raise(searched);
      bounds.tryBelow(Infinity);
      if (bounds.upper === searched) return;
    }
  }

  private exhaust(): void {
    const { master, bounds, network, options, monitor, issued } = this.context;
    while (this.open.length > 0) {
      const { node, lp } = this.takeNext();
      if (bounds.prunes(node.bound)) {
        this.announce(node, 'pruned');
        continue;
      }
      this.begin(node);
      monitor.timed('lp', () => {
        master.load(lp);
        if (node.decision) master.addRows([flowConstraint(node.decision, network.size)]);
      });
      this.context.pool.clear();
      if (node.routes && node.decision) node.routes = applyDecision(network, master, node.routes, node.decision);
      const { rounds } = issued;
      this.settle(node, this.cut(node, options.cuts));
      // A step is one round, or one node that ends without any.
      if (issued.rounds === rounds) monitor.pauseIfAsked();
    }
  }

  private announce({ id, parent, depth, decision, bound, trialCutoff }: Node, state: EventOf<'node'>['state']): void {
    const { monitor, bounds } = this.context;
    const known = state === 'infeasible' || bound === -Infinity ? null : Math.min(bound, bounds.upper);
    monitor.emit({
      type: 'node',
      id,
      parent,
      depth,
      decision,
      state,
      bound: known,
      ...(trialCutoff !== undefined && { trialCutoff }),
    });
  }

  private enqueue(node: Node, lp: MasterState): void {
    this.open.push({ node, lp });
    this.announce(node, 'open');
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
    for (const decision of decisions) this.enqueue(childNode(node, issued.nodes++, decision, network.size), lp);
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
    const [next] = open.splice(diving ? open.length - 1 : lowest, 1);
    next.node.othersBound = open.reduce((least, { node }) => Math.min(least, node.bound), Infinity);
    return next;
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
