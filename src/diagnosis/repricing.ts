import type { Problem, Route } from '../problem/instance';
import type { EventOf } from '../runs/events';
import { Interruption } from '../solver/interruption';
import type { Prices } from '../solver/master/prices';
import { buildNetwork, type Network } from '../solver/network';
import type { VertexLabels } from '../solver/pricing/keptLabels';
import { Labeller, type PricingRequest, type PricingResult } from '../solver/pricing/labeller';
import { pricingProblem, type PricingGraph, type PricingProblem } from '../solver/pricing/pricingProblem';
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

interface Work {
  labels: number;
  checks: number;
  seconds: number;
}

export interface PricingCall extends Work {
  /** 0 and null when no route is below 0. */
  bestReducedCost: number;
  bestRoute: Route | null;
}

/** The last exact pricing call of a recorded round, ready to be made again. */
export class Repricing {
  readonly network: Network;
  /** The round's own. */
  readonly prices: Prices;
  readonly problem: PricingProblem;
  readonly checkpoint: () => void;
  private readonly graph: PricingGraph;
  private readonly labeller: Labeller;

  constructor(problem: Problem, { round, snapshot }: RecordedRound, workbench: Workbench) {
    const network = buildNetwork(problem);
    const { prices, graph } = restoreRound(network, round, snapshot);
    [this.network, this.prices, this.graph] = [network, prices, graph];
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
    const { routes, reducedCosts, ...work } = this.call({ ...this.problem, cuts }, { routes: 1 });
    const bestRoute = routes.count > 0 ? Array.from(routes.route(0)) : null;
    return { ...work, bestReducedCost: reducedCosts[0] ?? 0, bestRoute };
  }

  /** The call with other duals or cuts, on the round's arcs and ng-sets, and its routes `below` a reduced cost. */
  priceAt(prices: Prices, request: PricingRequest, below = 0): Work & { routes: Uint16Array[] } {
    const { routes, reducedCosts, ...work } = this.call(pricingProblem(this.network, this.graph, prices), request);
    const found = Array.from(reducedCosts).flatMap((cost, index) => (cost < below ? [routes.route(index)] : []));
    return { ...work, routes: found };
  }

  /** Those of the latest call, by vertex. */
  keptLabels(): VertexLabels[] {
    return this.labeller.keptLabels();
  }

  private call(problem: PricingProblem, request: PricingRequest): PricingResult & Work {
    const start = performance.now();
    const result = this.labeller.price(problem, request);
    const { kept, dominanceChecks } = this.labeller.counters();
    return { ...result, labels: kept, checks: dominanceChecks, seconds: (performance.now() - start) / 1000 };
  }
}
