import type { RankOneCut } from '../../problem/rankOneCut';
import type { Prices } from '../master/prices';
import type { Network } from '../network';
import { countingVisits } from './countingVisits';
import type { NgSets } from './ngSets';

export interface PenalisedCut {
  cut: RankOneCut;
  penalty: number;
  /** Ignored by dominance but still paid. The result is then no longer exact; it shows what the cut costs in labels. */
  waived?: boolean;
}

/** What restricts routes at a node of the tree. Never changed in place, so nodes can share it. */
export interface PricingGraph {
  ngSets: NgSets;
  /** By (tail, head): the largest load on leaving the tail, or -1. An edge has both its arcs or neither. */
  maxLoads: Int32Array;
  /** About so many buckets a customer, up to half the capacity. */
  buckets: number;
  /** Loads, here and in the labels, are numbers of visits. */
  countsVisits?: boolean;
}

/** Find the ng-route of least cost: its edges' costs plus each cut's penalty times α. */
export interface PricingProblem extends PricingGraph {
  network: Network;
  edgeCosts: Float64Array;
  cuts: PenalisedCut[];
}

/** The network as the graph's labels see it. */
export function labelled(network: Network, { countsVisits }: Pick<PricingGraph, 'countsVisits'>): Network {
  return countsVisits ? countingVisits(network) : network;
}

export function pricingProblem(network: Network, graph: PricingGraph, prices: Prices): PricingProblem {
  const cuts = prices.cuts.map(({ cut }, position) => ({ cut, penalty: prices.penalties[position] }));
  return { ...graph, network: labelled(network, graph), edgeCosts: prices.edgeCosts, cuts };
}

/** Every edge that is not forbidden, and whose two ends fit in one vehicle. */
export function allArcs({ size, demands, capacity, distances, costCeiling }: Network): Int32Array {
  const maxLoads = new Int32Array(size * size);
  for (let tail = 0; tail < size; tail++) {
    for (let head = 0; head < size; head++) {
      const allowed = tail !== head && distances[tail * size + head] <= costCeiling;
      const fits = allowed && demands[tail] + demands[head] <= capacity;
      maxLoads[tail * size + head] = fits ? capacity - demands[head] : -1;
    }
  }
  return maxLoads;
}

export function countArcs(maxLoads: Int32Array): number {
  return maxLoads.reduce((count, load) => count + (load >= 0 ? 1 : 0), 0);
}

/** Whether the route keeps to the arcs' load limits in both directions. */
export function fitsArcs({ size, demands }: Network, maxLoads: Int32Array, customers: Uint16Array): boolean {
  const total = customers.reduce((sum, customer) => sum + demands[customer], 0);
  let load = 0;
  for (let position = 0, tail = 0; position <= customers.length; position++) {
    const head = position < customers.length ? customers[position] : 0;
    if (load > maxLoads[tail * size + head] || total - load > maxLoads[head * size + tail]) return false;
    load += demands[head];
    tail = head;
  }
  return true;
}
