import { Prober } from '../branching/prober';
import type { BranchingHistory } from '../branching/shortlist';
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
import { foretoldEffort } from './forecast';

const MOST_CUSTOMERS = 200;
/** The search gets this share of its effort whatever is foretold. */
const ADVANCE = 0.02;

/** What a checkpoint keeps. */
export interface EdgeProgress {
  solved: number;
  rootBound: number | null;
  /** Null unless the search is under way. */
  underWay: {
    spent: number;
    rootEffort?: number;
    open: Uint8Array;
    history: Parameters<BranchingHistory['set']>[];
  } | null;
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
  private rootEffort?: number;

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
    this.rootEffort = from.underWay.rootEffort;
  }

  /** As it is now, packed when the function is called. */
  progress(): () => EdgeProgress {
    const { solved, rootBound, spent, rootEffort, history } = this;
    const open = [...this.open];
    return () => ({
      solved,
      rootBound,
      underWay: open.length > 0 ? { spent, rootEffort, open: packEdgeNodes(open), history: [...history] } : null,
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
    if (!wanted || perRoute < parameters.longRoutes) return 0;
    // As the effort grows that labelling would take.
    const growth = Math.min(4, (perRoute / parameters.longRoutes) ** 2) * Math.max(1, (size / 100) ** 3);
    return growth * parameters.longRoutesEffort;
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
    const { open } = this;
    const { network, bounds, options, parameters } = this.context;
    const edgeLp = new EdgeLp(this.context, master);
    const prober = new Prober({ ...this.context, master }, this.history);
    while (open.length > 0) {
      beforeNode();
      // A safe point holds the open nodes, so their bounds stay as they are.
      const node = { ...open[open.length - 1] };
      if (bounds.prunes(node.bound)) open.length = 0;
      if (open.length === 0 || this.isHopeless(node.bound)) return;
      open.pop();
      if (node.depth > 0) bounds.raise(node.bound);
      this.solved++;
      master.load(node.lp);
      if (node.decision) master.addRows([flowConstraint(node.decision, network.size)]);
      const flows = edgeLp.cut(node);
      this.rootBound ??= Math.min(node.bound, bounds.upper);
      if (!flows) continue;
      const probed = options.strongBranching ? parameters.edgeProbed : 1;
      const { candidates, lp } = prober.probe(flows, { probed, deepened: 1 });
      const [{ decisions }] = candidates;
      const proofs = this.context.proof.branched(node, decisions);
      const child = { ...node, depth: node.depth + 1, lp };
      const children = decisions.map((decision, side) => ({ ...child, decision, proof: proofs[side] }));
      // By falling bound, so that the next is at the end.
      open.splice(open.findLastIndex(({ bound }) => bound >= node.bound) + 1, 0, ...children);
    }
  }

  private isHopeless(bound: number): boolean {
    const { effort, spent, rootBound } = this;
    if (rootBound === null) return false;
    this.rootEffort ??= spent;
    const target = Math.min(this.context.bounds.pruningLevel, 1.1 * rootBound);
    const closedShare = target > rootBound ? Math.max(0, Math.min(1, (bound - rootBound) / (target - rootBound))) : 0;
    return spent > ADVANCE * effort && foretoldEffort(this.rootEffort, spent, closedShare) > effort;
  }
}
