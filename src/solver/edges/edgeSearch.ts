import { Prober, type BranchingHistory } from '../branching/prober';
import type { Runtime } from '../environment';
import { Master } from '../master/master';
import { flowConstraint } from '../master/rows';
import { countBulky } from '../network';
import { shouldCountVisits } from '../pricing/countingVisits';
import type { Context } from '../search/context';
import { ARCS, entryRows } from './arcFormulation';
import { EDGES } from './edgeFormulation';
import { EdgeLp } from './edgeLp';
import { packEdgeNodes, unpackEdgeNodes, type EdgeNode } from './edgeNodes';

const MOST_CUSTOMERS = 200;
/** The search gets this share of its effort at first, and more in step with the share of the root's gap that it closes. */
const ADVANCE = 0.05;

/** What a checkpoint keeps. */
export interface EdgeProgress {
  solved: number;
  rootBound: number | null;
  /** Null unless the search is under way. */
  underWay: { spent: number; open: Uint8Array; history: Parameters<BranchingHistory['set']>[] } | null;
}

/**
 * Branch-and-cut on the edges, with rounded capacity cuts. Its bound is nearly the master's where a few routes serve
 * everyone, and those are the routes that labelling cannot afford.
 */
export class EdgeSearch {
  solved = 0;
  rootBound: number | null = null;
  private open: EdgeNode[] = [];
  private history: BranchingHistory = new Map();
  private spent = 0;

  constructor(
    private readonly context: Context,
    private readonly runtime: Runtime,
    from?: EdgeProgress,
  ) {
    if (from) [this.solved, this.rootBound] = [from.solved, from.rootBound];
    if (!from?.underWay) return;
    this.open = unpackEdgeNodes(context.network, from.underWay.open);
    this.history = new Map(from.underWay.history);
    this.spent = from.underWay.spent;
  }

  /** As it is now, packed when the function is called. */
  progress(): () => EdgeProgress {
    const { solved, rootBound, spent, history } = this;
    const open = [...this.open];
    return () => ({
      solved,
      rootBound,
      underWay: open.length > 0 ? { spent, open: packEdgeNodes(open), history: [...history] } : null,
    });
  }

  /** 0 if it is not worth trying. A run that is made to be inspected leaves it to instances that would stall. */
  get effort(): number {
    const { network, options, parameters, saved } = this.context;
    const { size, minRoutes, maxLength, demands, capacity } = network;
    if (!options.edgeSearch || options.rootOnly || options.ladder || saved || size > MOST_CUSTOMERS + 1) return 0;
    // The edges know nothing of time.
    if (network.windows) return 0;
    const perRoute = (size - 1) / Math.max(minRoutes, countBulky(demands, capacity));
    // The edges know nothing of a limit on length.
    if (perRoute >= parameters.endlessRoutes && maxLength === Infinity) return parameters.endlessRoutesEffort;
    const wanted = !options.lateEnumeration || shouldCountVisits(network);
    return wanted && perRoute >= parameters.longRoutes ? parameters.longRoutesEffort : 0;
  }

  /** Returns whether no solution of interest is left. Otherwise it has at least raised the bound. */
  run(onSafePoint: () => void): boolean {
    const { network, monitor, options, bounds } = this.context;
    const master = new Master(network, this.runtime, monitor, options.lp, bounds, network.directed ? ARCS : EDGES);
    const before = monitor.effort;
    if (this.solved === 0) {
      monitor.emit({ type: 'phase', phase: 'edges' });
      const rows = network.directed ? entryRows(network) : [];
      this.open = [{ bound: 0, depth: 0, decision: null, lp: { rows, routes: [], basis: null } }];
    }
    try {
      this.search(master, () => {
        // The limits of the other parts grow with the effort, and mean their own.
        this.spent += monitor.effort - before;
        monitor.effort = before;
        if (this.solved > 0) onSafePoint();
      });
    } finally {
      master.dispose();
      monitor.effort = before;
    }
    const outcome = this.open.length === 0 ? 'complete' : 'abandoned';
    bounds.raise(this.open.at(-1)?.bound ?? bounds.upper);
    monitor.emit({ type: 'edge-search', outcome, nodes: this.solved, rootBound: this.rootBound, bound: bounds.lower });
    this.open = [];
    return outcome === 'complete';
  }

  private search(master: Master, beforeNode: () => void): void {
    const { open, effort } = this;
    const { network, bounds, options, parameters } = this.context;
    const edgeLp = new EdgeLp(this.context, master);
    const prober = new Prober({ ...this.context, master }, this.history);
    while (open.length > 0) {
      beforeNode();
      // A safe point holds the open nodes, so their bounds stay as they are.
      const node = { ...open[open.length - 1] };
      if (bounds.prunes(node.bound)) open.length = 0;
      if (open.length === 0 || this.spent > effort * (ADVANCE + this.closedShare(node.bound))) return;
      open.pop();
      if (node.depth > 0) bounds.raise(node.bound);
      this.solved++;
      master.load(node.lp);
      if (node.decision) master.addRows([flowConstraint(node.decision, network.size)]);
      const flows = edgeLp.cut(node);
      this.rootBound ??= Math.min(node.bound, bounds.upper);
      if (!flows) continue;
      const { candidates, lp } = prober.probe(flows, options.strongBranching ? parameters.edgeProbed : 1);
      const [{ decisions }] = candidates;
      const proofs = this.context.proof.branched(node, decisions);
      const child = { ...node, depth: node.depth + 1, lp };
      const children = decisions.map((decision, side) => ({ ...child, decision, proof: proofs[side] }));
      // By falling bound, so that the next is at the end.
      open.splice(open.findLastIndex(({ bound }) => bound >= node.bound) + 1, 0, ...children);
    }
  }

  private closedShare(bound: number): number {
    const rootBound = this.rootBound ?? 0;
    const target = Math.min(this.context.bounds.pruningLevel, 1.1 * rootBound);
    return target > rootBound ? Math.min(1, (bound - rootBound) / (target - rootBound)) ** 2 : 0;
  }
}
