import type { RouteColumn } from '../model/column';
import type { Network } from '../model/network';
import { backwardAt, sideCount } from '../pricing/arcs';
import type { PricingGraph } from '../pricing/pricingProblem';

const NEVER = -1;

/** The edges that good routes have used of late. The routes that price out are nearly always made of these. */
export class Focus {
  /** By arc, the last iteration in which it was used. */
  private readonly used: Int32Array;
  /** Those that have been. */
  private readonly arcs: number[] = [];
  private iteration = 0;

  constructor(private readonly network: Network) {
    this.used = new Int32Array(sideCount(network) * network.size ** 2).fill(NEVER);
  }

  advance(): void {
    this.iteration++;
  }

  note({ customers }: RouteColumn): void {
    const { network } = this;
    for (let position = 0, tail = 0; position <= customers.length; position++) {
      const head = position < customers.length ? customers[position] : 0;
      this.use(tail * network.size + head);
      this.use(backwardAt(network, tail, head));
      tail = head;
    }
  }

  /** With only the edges used in the last so many iterations, by any vehicle type. */
  narrow(graph: PricingGraph, iterations: number): PricingGraph {
    const { used, arcs } = this;
    const oldest = this.iteration - iterations;
    const arcLimits = new Int32Array(graph.arcLimits.length).fill(-1);
    for (let own = 0; own < arcLimits.length; own += used.length)
      for (const arc of arcs) if (used[arc] > oldest) arcLimits[own + arc] = graph.arcLimits[own + arc];
    return { ...graph, arcLimits };
  }

  private use(arc: number): void {
    if (this.used[arc] === NEVER) this.arcs.push(arc);
    this.used[arc] = this.iteration;
  }
}
