import { ColumnPool } from '../generation/columnPool';
import { BOX_WIDTH, DualBox } from '../generation/dualBox';
import { EarlyBound } from '../generation/earlyBound';
import { guessDuals } from '../generation/firstDuals';
import { inspectionStep } from '../generation/inspectionStep';
import { COLUMNS, exactStep, heuristicStep, isFarFromConverged } from '../generation/labellingSteps';
import { Smoothing } from '../generation/smoothing';
import type { Proof, Step } from '../generation/step';
import type { MasterSolution } from '../master/master';
import { Prices } from '../master/prices';
import { effortOf, KernelOverflow } from '../pricing/kernelHost';
import type { Context } from './context';
import type { Node } from './node';

/** With fewer new routes the quick stage has run dry, and so has the wide one while exact pricing is cheap. */
const ENOUGH = { quick: 15, wide: 10 };
const CHEAP_EFFORT = 0.02;
/** Labels a bucket in the wide stage: more while exact pricing finds many routes that it missed, fewer while none. */
const WIDTH = { least: 5, most: 200, missed: 25, up: 1.6, down: 0.75 };
/** Routes from the pool that go with those of a labelling. */
const POOLED_COLUMNS = 40;
/** A few iterations cannot afford to lag far behind the LP. */
const BRIEF_SMOOTHING = 0.5;

/** The LP when no route prices out any more. */
export interface Converged extends Proof {
  solution: MasterSolution;
  prices: Prices;
}

export interface ConvergencePlan {
  /** Exact pricing throws a KernelOverflow past this. */
  effortLimit?: number;
  /** Called when the heuristic stages have run dry. It may change the LP, and says so, before exact pricing is paid for. */
  tighten?(solution: MasterSolution): boolean;
  onIteration?(): void;
}

/** Prices routes into the master: from the pool, by two heuristic stages of labelling, and at last exactly. */
export class ColumnGeneration {
  readonly pool = new ColumnPool();
  private readonly box: DualBox;
  private readonly earlyBound: EarlyBound;
  private smoothing!: Smoothing;
  private quickIsDry = false;
  private exactEffort = 0;
  private width = WIDTH.least;

  constructor(private readonly context: Context) {
    this.box = new DualBox(context.master, context.network);
    this.earlyBound = new EarlyBound(context);
  }

  /** Raises the node's bound as it goes, and returns null once that prunes it. */
  converge(node: Node, { effortLimit = Infinity, tighten, onIteration }: ConvergencePlan = {}): Converged | null {
    const { master, bounds } = this.context;
    this.restart(node, BOX_WIDTH[node.routes ? 'none' : node.centre ? 'converged' : 'guessed']);
    for (;;) {
      onIteration?.();
      const { solution, prices } = this.solve();
      if (this.earlyBound.due) {
        this.earlyBound.prove(
          node.graph,
          { rows: master.rows, duals: this.smoothing.centre },
          ({ exact, statistics, bound }) =>
            this.report(
              node,
              solution,
              {
                stage: exact ? 'exact' : 'wide',
                columns: [],
                leastReducedCost: 0,
                smoothing: 1,
                statistics,
                aside: 'early-bound',
              },
              bound,
            ),
        );
      }
      const quickWasDry = this.quickIsDry;
      const found = this.search(node, prices);
      const dry = found.columns.length < (node.routes || this.exactEffort > CHEAP_EFFORT ? 1 : ENOUGH.wide);
      const slowing = dry || this.quickIsDry !== quickWasDry;
      if (slowing && this.quickIsDry && solution.usesArtificials && this.box.active) {
        this.add(node, solution, found);
        this.box.widen(prices.duals);
        this.quickIsDry = false;
      } else if (slowing && !solution.usesArtificials && tighten?.(solution)) {
        this.report(node, solution, found);
        master.addRoutes(found.columns);
        node.centre = { rows: prices.rows, duals: prices.duals };
        this.restart(node, BOX_WIDTH.converged);
      } else if (!dry) {
        this.add(node, solution, found);
      } else {
        const exact =
          found.columns.length > 0 ? this.priceIfCheap(node, prices) : this.priceExactly(node, prices, effortLimit);
        if (!exact) {
          this.add(node, solution, found);
          continue;
        }
        const columns = [...found.columns, ...exact.columns];
        this.add(node, solution, { ...exact, columns }, exact.bound);
        // The root converges even when it could be pruned, so that every run has a round to show.
        if (bounds.prunes(node.bound) && (node.id > 0 || solution.usesArtificials)) return null;
        if (columns.length > 0) continue;
        this.box.place(prices.duals, BOX_WIDTH.none);
        if (!solution.usesArtificials) {
          node.centre = { rows: prices.rows, duals: prices.duals };
          return { ...exact, solution, prices };
        }
        master.raisePenalty();
      }
    }
  }

  /** The LP's value after some iterations without exact pricing. It proves nothing. */
  approximate(node: Node, iterations: number): number {
    this.restart(node, BOX_WIDTH.none);
    this.smoothing.weight = BRIEF_SMOOTHING;
    for (; ; iterations--) {
      const { solution, prices } = this.solve();
      const columns = iterations > 0 ? this.search(node, prices).columns : [];
      if (this.context.master.addRoutes(columns) === 0) return solution.value;
    }
  }

  /** While the heuristic stages still find a few routes, an exact call that turns out dear is given up. */
  private priceIfCheap(node: Node, prices: Prices): (Step & Proof) | null {
    try {
      return this.priceExactly(node, prices, 2 * CHEAP_EFFORT);
    } catch (error) {
      if (!(error instanceof KernelOverflow) || error.resource !== 'work') throw error;
      this.exactEffort = Infinity;
      return null;
    }
  }

  private priceExactly(node: Node, prices: Prices, effortLimit: number): Step & Proof {
    const { context } = this;
    const exact = node.routes
      ? inspectionStep(context, node.routes, prices, this.pool)
      : exactStep(context, node.graph, prices, effortLimit);
    node.bound = Math.max(node.bound, exact.bound);
    if (node.id === 0) context.bounds.raise(node.bound);
    this.exactEffort = exact.labelling?.effort ?? 0;
    if (exact.labelling) {
      const factor = exact.columns.length >= WIDTH.missed ? WIDTH.up : exact.columns.length === 0 ? WIDTH.down : 1;
      this.width = Math.min(WIDTH.most, Math.max(WIDTH.least, Math.round(this.width * factor)));
    }
    return exact;
  }

  private restart(node: Node, boxWidth: number): void {
    const centre = node.centre ?? { rows: [], duals: guessDuals(this.context.network) };
    this.smoothing = new Smoothing(centre, this.context.master.rows);
    this.quickIsDry = false;
    this.box.place(centre.duals, this.context.options.smoothing ? boxWidth : BOX_WIDTH.none);
  }

  private solve(): { solution: MasterSolution; prices: Prices } {
    const { master, monitor, network } = this.context;
    const solution = master.solve();
    return { solution, prices: monitor.timed('pricing', () => new Prices(network, master.rows, solution.duals)) };
  }

  /** Everything short of exact pricing. */
  private search(node: Node, prices: Prices): Step {
    const { context } = this;
    const { master, monitor, network } = context;
    const pooled = monitor
      .timed('pricing', () => this.pool.take(prices, node.routes ? COLUMNS : POOLED_COLUMNS, -master.tolerance))
      .filter((column) => !master.has(column));
    let step: Step = { stage: 'pool', columns: pooled, leastReducedCost: 0, smoothing: 0, statistics: null };
    if (node.routes) return step;
    for (const labelsPerBucket of this.quickIsDry ? [this.width] : [1, this.width]) {
      const labelled = heuristicStep(context, node.graph, prices, labelsPerBucket, this.smoothing);
      // New cuts can make exact pricing dear at a stroke, and the wide stage is the first to show it.
      this.exactEffort = Math.max(this.exactEffort, 2 * effortOf({ ...labelled.statistics!, joinChecks: 0 }));
      step = { ...labelled, columns: [...step.columns, ...labelled.columns] };
      const promising = isFarFromConverged(network, prices, labelled.leastReducedCost);
      if (labelled.columns.length >= (promising ? 1 : ENOUGH.quick)) break;
      this.quickIsDry = true;
    }
    return step;
  }

  private add(node: Node, solution: MasterSolution, step: Step, bound?: number): void {
    const { master, network, options, monitor } = this.context;
    this.report(node, solution, step, bound);
    if (step.columns.length === 0) return;
    monitor.timed('lp', () => {
      if (options.columnPool)
        this.pool.relieve(master, solution, network.size + master.rows.length, 100 * master.tolerance);
      master.addRoutes(step.columns);
    });
  }

  private report(
    node: Node,
    solution: MasterSolution,
    { stage, aside, columns, smoothing, statistics }: Step,
    bound?: number,
  ): void {
    const { monitor, master, issued, bounds } = this.context;
    if (node.id > 0 && bound === undefined) return;
    monitor.emit({
      type: 'pricing',
      node: node.id,
      round: issued.rounds,
      stage,
      ...(aside && { aside }),
      lpValue: solution.value,
      bound: bound === undefined ? null : Math.min(bound, bounds.upper),
      smoothing,
      columnsAdded: columns.length,
      lpColumns: master.routes.length,
      poolColumns: this.pool.size,
      labelling: statistics,
      ...monitor.accounts(),
    });
  }
}
