import type { Problem, Route } from '../problem/instance';
import type { EventOf } from '../runs/events';
import { Interruption } from '../solver/interruption';
import { buildNetwork } from '../solver/network';
import type { VertexLabels } from '../solver/pricing/keptLabels';
import { Labeller } from '../solver/pricing/labeller';
import { pricingProblem, type PricingProblem } from '../solver/pricing/pricingProblem';
import { restoreRound } from '../solver/search/roundRecord';

/** A round that was priced by labelling, with the snapshot that followed it. */
export interface RecordedRound {
  round: EventOf<'round'>;
  snapshot: EventOf<'snapshot'>;
}

/** What pricing again needs of the outside world. A solver's `Environment` will do. */
export interface Workbench {
  kernel: WebAssembly.Module;
  /** Polled often. Once it is true, the work ends by throwing an Interruption. */
  stopRequested?(): boolean;
  /** In bytes. Past it, labelling throws a KernelOverflow. */
  memoryLimit?: number;
}

export interface PricingCall {
  labels: number;
  checks: number;
  seconds: number;
  /** 0 and null when no route is below 0. */
  bestReducedCost: number;
  bestRoute: Route | null;
}

/** The last exact pricing call of a recorded round, ready to be made again. */
export class Repricing {
  readonly problem: PricingProblem;
  readonly checkpoint: () => void;
  private readonly labeller: Labeller;

  constructor(problem: Problem, { round, snapshot }: RecordedRound, workbench: Workbench) {
    const network = buildNetwork(problem);
    const { prices, graph } = restoreRound(network, round, snapshot);
    this.problem = pricingProblem(network, graph, prices);
    this.checkpoint = (): void => {
      if (workbench.stopRequested?.()) throw new Interruption('stopped');
    };
    const limits = { checkpoint: this.checkpoint, memoryBytes: (): number => workbench.memoryLimit ?? Infinity };
    this.labeller = new Labeller(workbench.kernel, limits);
  }

  /** The ids of the cuts with a positive dual, in the order of `problem.cuts`. */
  get activeCuts(): number[] {
    return this.problem.cuts.map(({ cut }) => cut.id);
  }

  /** Routes still pay for the `waived` cuts, but dominance ignores them. */
  price(waived: readonly number[] = []): PricingCall {
    const ids = new Set(waived);
    const cuts = this.problem.cuts.map((penalised) => ({ ...penalised, waived: ids.has(penalised.cut.id) }));
    const start = performance.now();
    const { routes, reducedCosts } = this.labeller.price({ ...this.problem, cuts }, { routes: 1 });
    const seconds = (performance.now() - start) / 1000;
    const { kept, dominanceChecks } = this.labeller.counters();
    const bestRoute = routes.count > 0 ? Array.from(routes.route(0)) : null;
    return { labels: kept, checks: dominanceChecks, seconds, bestReducedCost: reducedCosts[0] ?? 0, bestRoute };
  }

  /** Those of the latest call, by vertex. */
  keptLabels(): VertexLabels[] {
    return this.labeller.keptLabels();
  }
}
