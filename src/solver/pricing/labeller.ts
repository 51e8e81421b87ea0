import { powerOfTwoBelow } from '../costScale';
import { readKeptLabels, type VertexLabels } from './keptLabels';
import { KernelHost, type Counters, type KernelLimits } from '../kernelHost';
import { writeLanes } from './laneTables';
import type { PenalisedCut, PricingProblem } from './pricingProblem';
import { RouteList } from './routeList';

export interface PricingRequest {
  /** How many routes to return at most. */
  routes: number;
  /** And how many of them may have the same middle customer. */
  perVertex?: number;
  /** A limit makes the call heuristic. With 1, ng-sets and cut states play no part in dominance. */
  labelsPerBucket?: number;
  /** The share of a cut's penalty that dominance charges. Below 1 the call is heuristic; routes still pay in full. */
  cutShare?: number;
  effortLimit?: number;
}

export interface PricingResult {
  /** With negative reduced costs, cheapest first. A route may appear in both directions. */
  routes: RouteList;
  reducedCosts: Float64Array;
}

const UNLIMITED: KernelLimits = { checkpoint: () => undefined, memoryBytes: () => Infinity };

/** Pricing, arc fixing and enumeration on the kernel. Each may throw a KernelOverflow. */
export class Labeller {
  private readonly host: KernelHost;
  private loaded: PricingProblem | null = null;
  private cutsAt: number[][] = [];

  constructor(module: WebAssembly.Module, limits = UNLIMITED, completionBounds = true) {
    this.host = new KernelHost(module, limits);
    this.host.exports.useCompletionBounds(completionBounds);
  }

  get bytes(): number {
    return this.host.buffer.byteLength;
  }

  /** The work of the last call, finished or not. */
  counters(): Counters {
    return this.host.counters();
  }

  price(
    problem: PricingProblem,
    { routes, perVertex = routes, labelsPerBucket = 2 ** 30, cutShare, effortLimit }: PricingRequest,
  ): PricingResult {
    this.load(problem, effortLimit, cutShare);
    this.host.exports.label(problem.buckets, labelsPerBucket, Infinity);
    const found = this.host.exports.join(0, routes, perVertex);
    const [count, costs] = new Uint32Array(this.host.buffer, found >>> 0, 2);
    return { routes: this.readRoutes(found), reducedCosts: new Float64Array(this.host.buffer, costs, count).slice() };
  }

  /** The labels that the last `price` kept, by vertex. */
  keptLabels(): VertexLabels[] {
    return this.cutsAt.map((cuts, vertex) => readKeptLabels(this.host, vertex, this.loaded!.ngSets[vertex], cuts));
  }

  /** The blame of each cut in the last exact call, finished or not, estimated from a sample of its labels. */
  estimateBlame(samplesPerCustomer = 64): (PenalisedCut & { blame: number })[] {
    const { network, cuts } = this.loaded!;
    const address = this.host.exports.estimateBlame(samplesPerCustomer) >>> 0;
    const blames = new Float64Array(this.host.buffer, address + 8 * network.size, cuts.length);
    return cuts.map((cut, position) => ({ ...cut, blame: blames[position] }));
  }

  /** New load limits for the arcs, which every route with a reduced cost below `gap` still keeps to. */
  fixArcs(problem: PricingProblem, gap: number, effortLimit?: number): Int32Array {
    const maxLoads = this.load(problem, effortLimit);
    this.host.exports.label(problem.buckets, 2 ** 30, gap);
    this.host.exports.fixArcs(maxLoads);
    return new Int32Array(this.host.buffer, maxLoads, problem.maxLoads.length).slice();
  }

  /** Straight after `fixArcs`: for each set of customers, the shortest route within its gap. Null past a limit. */
  enumerate(limits: { paths: number; routes: number; effort?: number; leastLoad?: number }): RouteList | null {
    this.host.effortLimit = limits.effort ?? Infinity;
    const { distances, costCeiling } = this.loaded!.network;
    this.host.exports.setDistances(this.host.copyIn(distances), 2 * powerOfTwoBelow(costCeiling || 1));
    const found = this.host.exports.enumerate(limits.paths, limits.routes, limits.leastLoad ?? 0);
    return found === 0 ? null : this.readRoutes(found);
  }

  /** Returns the address of the arcs' load limits. */
  private load(problem: PricingProblem, effortLimit = Infinity, cutShare?: number): number {
    const { host } = this;
    const { size, capacity, maxLength, serviceTime, lengths } = problem.network;
    this.loaded = problem;
    host.exports.clearArena();
    host.exports.clearCounters();
    host.effortLimit = effortLimit;
    host.exports.setNetwork(size, capacity, maxLength, serviceTime, size + problem.cuts.length);
    this.cutsAt = writeLanes(host, problem, cutShare);
    const maxLoads = host.copyIn(problem.maxLoads);
    host.exports.setArcs(host.copyIn(problem.edgeCosts), host.copyIn(lengths), maxLoads);
    return maxLoads;
  }

  private readRoutes(address: number): RouteList {
    const { buffer } = this.host;
    const [count, , startsAt, customersAt] = new Uint32Array(buffer, address >>> 0, 4);
    const starts = new Int32Array(buffer, startsAt, count + 1).slice();
    return new RouteList(starts, new Uint16Array(buffer, customersAt, starts[count]).slice());
  }
}
