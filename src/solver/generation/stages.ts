import { KernelOverflow } from '../base/kernelHost';
import { effortOf } from '../base/weights';
import type { Prices } from '../model/prices';
import { VALUE } from '../base/tolerances';
import { Focus } from './focus';
import { inspectionStep, shortlistedColumns } from './inspectionStep';
import type { Iteration } from './iteration';
import { exactStep, heuristicStep, isFarFromConverged, type Heuristic } from './labellingSteps';
import type { Parts, PricedNode } from './parts';
import type { Smoothing } from './smoothing';
import type { Proof, Step } from './step';

/** What the stages short of exact pricing have found. */
export interface Found extends Step {
  /** Too few routes to go on without exact pricing. */
  dry: boolean;
  /** That, or the quick stage has just run dry. */
  slowing: boolean;
}

/** Which pricing an iteration gets: the pool, three heuristic stages of labelling, and at last the exact one. */
export class Stages {
  quickIsDry = false;
  /** Of the last sparse call. */
  sparseEffort = 0;
  private exactEffort = 0;
  private readonly focus: Focus;

  constructor(private readonly parts: Parts) {
    this.focus = new Focus(parts.network);
  }

  get exactIsDear(): boolean {
    return this.exactEffort >= this.parts.parameters.frugalEffort;
  }

  /** A rough search stops short of the wide stage. */
  search(iteration: Iteration, smoothing: Smoothing, rough: boolean): Found {
    const { master, monitor, parameters, sideKernel } = this.parts;
    const { node, prices } = iteration;
    const quickWasDry = this.quickIsDry;
    const { pooledColumns } = parameters;
    const pooled = node.routes
      ? shortlistedColumns(this.parts, node, prices)
      : monitor
          .timed('prices', () => node.pool.take(sideKernel, prices, pooledColumns, -master.tolerance))
          .filter((column) => !master.has(column));
    const fromPool: Step = { stage: 'pool', columns: pooled, leastReducedCost: 0, smoothing: 0, statistics: null };
    const step = node.routes ? fromPool : this.label(iteration, smoothing, fromPool, rough);
    const exactIsCheap = !node.routes && this.exactEffort <= parameters.cheapEffort;
    const dry = step.nearlyFeasible !== undefined || step.columns.length < (exactIsCheap ? parameters.enoughSparse : 1);
    return { ...step, dry, slowing: dry || this.quickIsDry !== quickWasDry };
  }

  /** While the heuristic stages still find a few routes, an exact call that turns out dear is given up. */
  priceIfCheap(iteration: Iteration): (Step & Proof) | null {
    try {
      return this.priceExactly(iteration, 2 * this.parts.parameters.cheapEffort);
    } catch (error) {
      if (!(error instanceof KernelOverflow) || error.resource !== 'work') throw error;
      this.exactEffort = Infinity;
      return null;
    }
  }

  priceExactly(iteration: Iteration, effortLimit: number, prices = iteration.prices): Step & Proof {
    const { parts } = this;
    const { node } = iteration;
    const exact = node.routes
      ? inspectionStep(parts, node, node.routes, prices)
      : this.labelExactly(iteration, prices, effortLimit);
    parts.proof.bounded(node, prices, exact.least, exact.bound);
    node.bound = Math.max(node.bound, exact.bound);
    parts.bounds.raise(Math.min(node.bound, node.othersBound));
    this.exactEffort = exact.labelling?.effort ?? 0;
    return exact;
  }

  private label(iteration: Iteration, smoothing: Smoothing, step: Step, rough: boolean): Step {
    const { parts, focus } = this;
    const { parameters, master, network } = parts;
    focus.advance();
    iteration.solution.weights.forEach((weight, position) => weight > VALUE && focus.note(master.routes[position]));
    for (const stage of ['quick', 'sparse', 'wide'] as const) {
      if (stage === 'quick' && this.quickIsDry) continue;
      if (stage === 'wide' && (this.exactEffort <= parameters.cheapEffort || rough)) break;
      if (step.statistics) iteration.report({ ...step, aside: 'missed', columns: [] });
      const labelled = heuristicStep(parts, iteration, this.heuristic(stage, iteration.node), smoothing);
      // New cuts can make exact pricing dear at a stroke, and these stages are the first to show it.
      const { made, dominanceChecks } = labelled.statistics!;
      const effort = effortOf({ labels: made, dominanceChecks });
      if (stage === 'sparse') this.sparseEffort = effort;
      this.exactEffort = Math.max(this.exactEffort, (stage === 'sparse' ? 4 : 2) * effort);
      step = { ...labelled, columns: [...step.columns, ...labelled.columns] };
      this.note(labelled);
      if (labelled.nearlyFeasible) break;
      const promising = isFarFromConverged(network, iteration.prices, labelled.leastReducedCost);
      if (labelled.columns.length >= (promising || stage !== 'quick' ? 1 : parameters.enoughQuick)) break;
      this.quickIsDry = true;
    }
    return step;
  }

  private note({ columns }: Step): void {
    for (const column of columns.slice(0, this.parts.parameters.focusRoutes)) this.focus.note(column);
  }

  private heuristic(stage: Heuristic['stage'], { graph }: PricedNode): Heuristic {
    const { parameters } = this.parts;
    if (stage === 'quick') return { stage, graph, labelsPerBucket: 1 };
    return {
      stage,
      graph: this.focus.narrow(graph, parameters[`${stage}Iterations`]),
      labelsPerBucket: parameters[`${stage}Width`],
      cutShare: stage === 'sparse' ? parameters.sparseCutShare : 1,
    };
  }

  private labelExactly(iteration: Iteration, prices: Prices, effortLimit: number): Step & Proof {
    const { parts } = this;
    try {
      const exact = exactStep(parts, iteration.node.graph, prices, effortLimit);
      this.note(exact);
      return exact;
    } catch (error) {
      const statistics = parts.pricer.statistics();
      if (error instanceof KernelOverflow)
        iteration.report({ stage: 'exact', aside: 'given-up', columns: [], smoothing: 0, statistics });
      throw error;
    }
  }
}
