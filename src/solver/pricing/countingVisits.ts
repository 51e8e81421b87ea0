import { isLight, type Network } from '../network';

// Labels grow up to half the capacity, and so to half a route. That fails where most customers weigh next to nothing.
// There the labels count visits in place of load, and carry the load as their length if it can bind.

/** Length must be free to carry the load, unless capacity never binds. */
export function shouldCountVisits({ demands, capacity, totalDemand, maxLength, size }: Network): boolean {
  const light = demands.slice(1).filter((demand) => isLight(demand, capacity)).length;
  return totalDemand <= capacity || (maxLength === Infinity && 2 * light >= size);
}

const known = new WeakMap<Network, Network>();

/** A network with the same elementary routes, in which every demand is 1. */
export function countingVisits(network: Network): Network {
  if (!known.has(network)) {
    const { size, demands, capacity, totalDemand } = network;
    const visits = { demands: demands.map((_, vertex) => Math.min(1, vertex)), totalDemand: size - 1 };
    const loadAsLength = totalDemand > capacity && {
      lengths: network.distances.map((_, edge) => (demands[edge % size] + demands[Math.floor(edge / size)]) / 2),
      returnLengths: Float64Array.from(demands, (demand) => demand / 2),
      maxLength: capacity,
      serviceTime: 0,
    };
    known.set(network, { ...network, ...visits, ...loadAsLength, capacity: mostCustomers(network) });
  }
  return known.get(network)!;
}

/** On one route of a solution. Each customer adds at least its shortest edge to the length. */
function mostCustomers({ size, demands, capacity, distances, neighbours, ...network }: Network): number {
  const fitting = (amounts: number[], limit: number): number => {
    let sum = 0;
    return amounts.sort((a, b) => a - b).filter((amount) => (sum += amount) <= limit).length;
  };
  const leastLengths = neighbours.map(
    ([nearest = 0], vertex) => network.serviceTime + Math.min(distances[vertex], distances[vertex * size + nearest]),
  );
  const byLength = fitting(leastLengths.slice(1), network.maxLength);
  return Math.max(1, Math.min(size - network.minRoutes, fitting(demands.slice(1), capacity), byLength));
}
