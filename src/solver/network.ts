import { lengthSlack } from '../problem/checker';
import type { Problem } from '../problem/instance';
import { costScale, type CostScale } from './costScale';

/** A problem in the form that the solver works on. Matrices are indexed by i × size + j. */
export interface Network extends CostScale {
  /** Vertices, the depot included. */
  size: number;
  demands: number[];
  totalDemand: number;
  /** At most the total demand, since more room would only lengthen the cycles of ng-routes. */
  capacity: number;
  /** No path of the labelling is longer, with all its cycles. */
  mostVisits: number;
  /** What an edge adds to the length of a route: its distance, except in `countingVisits`. */
  lengths: Float64Array;
  /** Infinite without a limit. */
  maxLength: number;
  serviceTime: number;
  /** The shortest way from each vertex to the depot, which without the triangle inequality need not be direct. */
  returnLengths: Float64Array;
  minRoutes: number;
  maxRoutes: number;
  /** For each customer, the others by distance. */
  neighbours: number[][];
}

export function buildNetwork(problem: Problem): Network {
  const { instance, fleet } = problem;
  const { demands, serviceTime } = instance;
  const size = demands.length;
  const scale = costScale(problem);
  const { distances } = scale;
  const totalDemand = demands.reduce((sum, demand) => sum + demand, 0);
  const capacity = Math.min(instance.capacity, totalDemand);
  const limit = instance.maxRouteLength ?? Infinity;
  const needed = vehiclesNeeded(totalDemand, capacity);
  return {
    ...scale,
    size,
    demands,
    totalDemand,
    capacity,
    mostVisits: mostVisits(demands, capacity),
    lengths: distances,
    // Half the checker's slack: whatever order a route is summed in here, it passes there.
    maxLength: limit + lengthSlack(limit) / 2,
    serviceTime,
    returnLengths: instance.maxRouteLength === null ? new Float64Array(size) : shortestReturns(distances, size),
    minRoutes: fleet.kind === 'exact' ? Math.max(needed, fleet.vehicles) : needed,
    maxRoutes: fleet.kind === 'free' ? size - 1 : Math.min(size - 1, fleet.vehicles),
    neighbours: demands.map((_, vertex) => (vertex === 0 ? [] : byDistance(distances, size, vertex))),
  };
}

export function vehiclesNeeded(demand: number, capacity: number): number {
  return demand === 0 ? 1 : Math.ceil(demand / capacity);
}

/** No two of these share a vehicle. */
export function countBulky(demands: readonly number[], capacity: number): number {
  return demands.filter((demand) => 2 * demand > capacity).length;
}

/** A route could circle among customers this light for ever, or nearly so. */
export function isLight(demand: number, capacity: number): boolean {
  return 200 * demand <= capacity;
}

export function routeCost({ distances, size }: Network, customers: ArrayLike<number>): number {
  let cost = 0;
  let previous = 0;
  for (let position = 0; position < customers.length; position++) {
    cost += distances[previous * size + customers[position]];
    previous = customers[position];
  }
  return cost + distances[previous];
}

function byDistance(distances: Float64Array, size: number, customer: number): number[] {
  const row = distances.subarray(customer * size, (customer + 1) * size);
  const others = Array.from({ length: size - 2 }, (_, index) => (index + 1 < customer ? index + 1 : index + 2));
  return others.sort((a, b) => row[a] - row[b] || a - b);
}

/** Dijkstra's algorithm from the depot. */
function shortestReturns(distances: Float64Array, size: number): Float64Array {
  const lengths = distances.slice(0, size);
  const settled = new Uint8Array(size);
  for (let step = 0; step < size; step++) {
    let next = settled.indexOf(0);
    for (let vertex = next; vertex < size; vertex++)
      if (!settled[vertex] && lengths[vertex] < lengths[next]) next = vertex;
    settled[next] = 1;
    for (let vertex = 0; vertex < size; vertex++) {
      lengths[vertex] = Math.min(lengths[vertex], lengths[next] + distances[next * size + vertex]);
    }
  }
  return lengths;
}

/** Light customers all remember each other, so a path visits each at most once between two that are not light. */
function mostVisits(demands: number[], capacity: number): number {
  const customers = demands.slice(1);
  const light = customers.filter((demand) => isLight(demand, capacity)).length;
  const fitting = (some: number[]): number => Math.floor(Math.max(1, capacity) / Math.min(...some));
  const heavy = fitting(customers.filter((demand) => !isLight(demand, capacity)));
  return Math.max(customers.length, Math.min(fitting(customers), (heavy + 1) * (light + 1)));
}
