import { effortOf, KernelOverflow } from '../kernelHost';
import type { Context } from '../search/context';
import { inspectionStep } from './inspectionStep';
import type { Iteration } from './iteration';
import { exactStep, heuristicStep, isFarFromConverged } from './labellingSteps';
import type { Smoothing } from './smoothing';
import type { Proof, Step } from './step';

/** What the stages short of exact pricing have found. */
export interface Found extends Step {
  /** Too few routes to go on without exact pricing. */
  dry: boolean;
  /** That, or the quick stage has just run dry. */
  slowing: boolean;
}

/** Which pricing an iteration gets: the pool, two heuristic stages of labelling, and at last the exact one. */
export class Stages {
  quickIsDry = false;
  private exactEffort = 0;
  private width: number;

  constructor(private readonly context: Context) {
    this.width = context.parameters.leastWidth;
  }

  search(iteration: Iteration, smoothing: Smoothing): Found {
    const { master, monitor, parameters, pool } = this.context;
    const { node, prices } = iteration;
    const quickWasDry = this.quickIsDry;
    const pooled = monitor
      .timed('pricing', () =>
        pool.take(prices, parameters[node.routes ? 'columns' : 'pooledColumns'], -master.tolerance),
      )
      .filter((column) => !master.has(column));
    const fromPool: Step = { stage: 'pool', columns: pooled, leastReducedCost: 0, smoothing: 0, statistics: null };
    const step = node.routes ? fromPool : this.label(iteration, smoothing, fromPool);
    const exactIsCheap = !node.routes && this.exactEffort <= parameters.cheapEffort;
    const dry = step.columns.length < (exactIsCheap ? parameters.enoughWide : 1);
    return { ...step, dry, slowing: dry || this.quickIsDry !== quickWasDry };
  }

  /** While the heuristic stages still find a few routes, an exact call that turns out dear is given up. */
  priceIfCheap(iteration: Iteration): (Step & Proof) | null {
    try {
      return this.priceExactly(iteration, 2 * this.context.parameters.cheapEffort);
    } catch (error) {
      if (!(error instanceof KernelOverflow) || error.resource !== 'work') throw error;
      this.exactEffort = Infinity;
      return null;
    }
  }

  priceExactly(iteration: Iteration, effortLimit: number): Step & Proof {
    const { context } = this;
    const { node, prices } = iteration;
    const exact = node.routes
      ? inspectionStep(context, node.routes, prices)
      : this.labelExactly(iteration, effortLimit);
    node.bound = Math.max(node.bound, exact.bound);
    context.bounds.raise(Math.min(node.bound, node.othersBound));
    this.exactEffort = exact.labelling?.effort ?? 0;
    return exact;
  }

  private label(iteration: Iteration, smoothing: Smoothing, step: Step): Step {
    const { context } = this;
    for (const labelsPerBucket of this.quickIsDry ? [this.width] : [1, this.width]) {
      if (step.statistics) iteration.report({ ...step, aside: 'missed', columns: [] });
      const labelled = heuristicStep(context, iteration, labelsPerBucket, smoothing);
      // New cuts can make exact pricing dear at a stroke, and the wide stage is the first to show it.
      this.exactEffort = Math.max(this.exactEffort, 2 * effortOf({ ...labelled.statistics!, joinChecks: 0 }));
      step = { ...labelled, columns: [...step.columns, ...labelled.columns] };
      const promising = isFarFromConverged(context.network, iteration.prices, labelled.leastReducedCost);
      if (labelled.columns.length >= (promising ? 1 : context.parameters.enoughQuick)) break;
      this.quickIsDry = true;
    }
    return step;
  }

  private labelExactly(iteration: Iteration, effortLimit: number): Step & Proof {
    const { context } = this;
    const { leastWidth, mostWidth, widenAfter, widthGrowth, widthDecay } = context.parameters;
    try {
      const exact = exactStep(context, iteration.node.graph, iteration.prices, effortLimit);
      const factor = exact.columns.length >= widenAfter ? widthGrowth : exact.columns.length === 0 ? widthDecay : 1;
      this.width = Math.min(mostWidth, Math.max(leastWidth, Math.round(this.width * factor)));
      return exact;
    } catch (error) {
      const statistics = context.pricer.statistics();
      if (error instanceof KernelOverflow)
        iteration.report({ stage: 'exact', aside: 'given-up', columns: [], smoothing: 0, statistics });
      throw error;
    }
  }
}
