import type { MasterSolution } from '../master/master';
import type { Prices } from '../model/prices';
import { isNgRoute } from '../pricing/ngSets';
import { DualBox } from './dualBox';
import { EarlyBound } from './earlyBound';
import { guessDuals } from './firstDuals';
import { Iteration } from './iteration';
import type { Parts, PricedNode } from './parts';
import { allowedShortfall, scaledDown } from './shortfall';
import { Smoothing } from './smoothing';
import { Stages, type Found } from './stages';
import type { Proof } from './step';

/** The LP, and duals at which no route prices out. */
export interface Converged extends Proof {
  solution: MasterSolution;
  prices: Prices;
  /** How far their objective is below that of the LP's own duals, if they are not those. */
  shortfall?: number;
}

export interface ConvergencePlan {
  /** Exact pricing throws a KernelOverflow past this. */
  effortLimit?: number;
  /** Called when the heuristic stages have run dry. It may change the LP, and says so, before exact pricing is paid for. */
  tighten?(solution: MasterSolution): boolean;
  /** Cuts on an LP that is only roughly converged. */
  rough?: RoughCutting;
  /** The share of the usual shortfall that the bound may have. */
  shortfall?: number;
  onIteration?(): void;
}

export interface RoughCutting {
  /** While this holds, the stages stop short of the wide one. */
  readonly active: boolean;
  /** The LP is roughly converged once three iterations lower its value by less. */
  stall(value: number): number;
  /** Changes the LP and says so, or else ends. */
  cut(solution: MasterSolution): boolean;
}

/** Routes can price out by the noise in rough duals alone, so there must be an end to those. */
const MOST_ROUGH_SOLVES = 12;

/** Prices routes into the master until none is left. */
export class ColumnGeneration {
  readonly stages: Stages;
  private readonly box: DualBox;
  private readonly earlyBound: EarlyBound;
  private smoothing!: Smoothing;
  /** The LP's values since the quick stage ran dry. */
  private values: number[] = [];
  /** Scaled duals at which routes of the LP itself priced out. After two of them only the LP's own are tried. */
  private failures = 0;
  /** How many more solves of the LP may be rough, while many routes come. */
  private roughSolves = 0;

  constructor(private readonly parts: Parts) {
    this.stages = new Stages(parts);
    this.box = new DualBox(parts.master, parts.network, parts.parameters.boxGrowth);
    this.earlyBound = new EarlyBound(parts);
  }

  /** Raises the node's bound as it goes, and returns null once that prunes it. */
  converge(node: PricedNode, plan: ConvergencePlan = {}): Converged | null {
    const { parts, stages } = this;
    const { master, bounds, parameters } = parts;
    this.restart(node, node.routes ? Infinity : node.centre ? parameters.convergedBox : parameters.guessedBox);
    for (;;) {
      const [iteration, found] = this.runDry(node, plan);
      const { solution, prices } = iteration;
      if (found.nearlyFeasible) {
        const converged = this.proveShort(iteration, found, plan);
        if (converged) return bounds.prunes(node.bound) && node.id > 0 ? null : converged;
        continue;
      }
      const exact =
        found.columns.length > 0
          ? stages.priceIfCheap(iteration)
          : stages.priceExactly(iteration, plan.effortLimit ?? Infinity);
      const columns = [...found.columns, ...(exact?.columns ?? [])];
      iteration.accept({ ...(exact ?? { ...found, stage: 'pool', statistics: null }), columns });
      // The root converges even when it could be pruned, so that every run has a round to show.
      if (exact && bounds.prunes(node.bound) && (node.id > 0 || solution.usesArtificials)) return null;
      this.noteColumns(columns.length);
      if (!exact || columns.length > 0 || solution.isRough) continue;
      this.box.place(prices.duals, Infinity);
      if (!solution.usesArtificials) {
        node.centre = { rows: prices.rows, duals: prices.duals };
        return { ...exact, solution, prices };
      }
      master.raisePenalty();
    }
  }

  /** The LP's value after some iterations without exact pricing. It proves nothing. */
  approximate(child: PricedNode, iterations: number): number {
    const { parts } = this;
    this.restart(child, Infinity);
    this.smoothing.weight = parts.parameters.pricedSmoothing;
    for (; ; iterations--) {
      const iteration = new Iteration(parts, child, true, true);
      if (iterations === 0) return iteration.solution.value;
      const found = this.stages.search(iteration, this.smoothing, true);
      iteration.report(found);
      if (parts.master.addRoutes(found.columns) === 0) return iteration.solution.value;
    }
  }

  /** Null if routes price out even at the scaled duals. They then enter the LP. */
  private proveShort(
    iteration: Iteration,
    found: Found,
    { effortLimit = Infinity }: ConvergencePlan,
  ): Converged | null {
    const { network, master } = this.parts;
    const { node, solution, prices: own } = iteration;
    const prices = scaledDown(network, found.nearlyFeasible!, own.objective - iteration.shortfall);
    const exact = this.stages.priceExactly(iteration, effortLimit, prices);
    if (exact.leastReducedCost < -master.tolerance) {
      // Smoothed duals can ask for routes that the LP does not want. Its own cannot.
      if (exact.columns.every((column) => own.reducedCost(column) >= -master.tolerance)) this.smoothing.weight = 0;
      iteration.accept({ ...exact, columns: [...found.columns, ...exact.columns] });
      if (exact.columns.length === 0) this.failures++;
      return null;
    }
    iteration.report(exact);
    node.pool.add(found.columns);
    this.box.place(prices.duals, Infinity);
    node.centre = { rows: prices.rows, duals: prices.duals };
    return { ...exact, solution, prices, shortfall: own.objective - prices.objective };
  }

  /** Iterates on heuristic pricing, and returns the iteration in which that is no longer enough. */
  private runDry(
    node: PricedNode,
    { tighten, rough, shortfall = 0, onIteration }: ConvergencePlan,
  ): [Iteration, Found] {
    const { parts, stages, box } = this;
    for (;;) {
      onIteration?.();
      const isRough = rough?.active ?? false;
      const iteration = new Iteration(parts, node, isRough || this.roughSolves-- > 0);
      const { solution, prices } = iteration;
      this.earlyBound.proveIfDue(iteration, this.smoothing.centre);
      if (shortfall > 0 && !node.routes && !isRough && !solution.isRough && stages.exactIsDear && this.failures < 2)
        iteration.shortfall = allowedShortfall(parts, iteration, shortfall);
      const found = stages.search(iteration, this.smoothing, isRough);
      if (stages.quickIsDry) this.values.push(solution.value);
      const trickles = node.routes !== null && found.columns.length < parts.parameters.roughColumns;
      const stalled =
        isRough && (found.dry || trickles || this.values.at(-4)! - solution.value < rough!.stall(solution.value));
      if ((found.slowing || stalled) && stages.quickIsDry && solution.usesArtificials && box.active) {
        iteration.accept(found);
        box.widen(prices.duals);
        stages.quickIsDry = false;
        this.values = [];
      } else if (
        (found.slowing && !solution.usesArtificials && tighten?.(solution)) ||
        (stalled && rough!.cut(solution))
      ) {
        iteration.report(found);
        parts.master.addRoutes(found.columns.filter(({ customers }) => isNgRoute(node.graph.ngSets, customers)));
        node.centre = { rows: prices.rows, duals: prices.duals };
        this.restart(node, parts.parameters.convergedBox);
      } else if (found.dry && !isRough && (!solution.isRough || node.routes)) {
        if (found.statistics) iteration.report({ ...found, aside: 'missed', columns: [] });
        return [iteration, found];
      } else {
        iteration.accept(found);
        if (!isRough) this.noteColumns(found.dry ? 0 : found.columns.length);
      }
    }
  }

  private noteColumns(count: number): void {
    if (count < this.parts.parameters.roughColumns) this.roughSolves = 0;
  }

  private restart(node: PricedNode, boxWidth: number): void {
    const { network, master, policy, parameters } = this.parts;
    const centre = node.centre ?? { rows: [], duals: guessDuals(network) };
    this.smoothing = new Smoothing(centre, master.rows, parameters);
    this.stages.quickIsDry = false;
    this.values = [];
    this.failures = 0;
    this.roughSolves = MOST_ROUGH_SOLVES;
    this.box.place(centre.duals, policy.smoothing ? boxWidth : Infinity);
  }
}
