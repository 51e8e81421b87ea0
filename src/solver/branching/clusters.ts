import type { Network } from '../network';

const known = new WeakMap<Network, number[][]>();

export function spanningClusters(network: Network): number[][] {
  if (!known.has(network)) known.set(network, findClusters(network));
  return known.get(network)!;
}

/**
 * After Silva, Uchoa and Subramanian: what is left of the customers' minimum spanning tree without its edges of at
 * least the mean plus one deviation. Single customers are left out, since each is entered once.
 */
function findClusters({ size, distances }: Network): number[][] {
  const nearest = Array.from({ length: size }, (_, vertex) => ({ parent: 1, length: distances[size + vertex] }));
  const outside = new Set(Array.from({ length: size - 2 }, (_, index) => index + 2));
  const joined: number[] = [];
  while (outside.size > 0) {
    const next = [...outside].reduce((best, vertex) => (nearest[vertex].length < nearest[best].length ? vertex : best));
    outside.delete(next);
    joined.push(next);
    for (const vertex of outside) {
      const length = distances[next * size + vertex];
      if (length < nearest[vertex].length) nearest[vertex] = { parent: next, length };
    }
  }
  const mean = (of: (length: number) => number): number =>
    joined.reduce((sum, vertex) => sum + of(nearest[vertex].length), 0) / joined.length;
  const average = mean((length) => length);
  const limit = average + Math.sqrt(mean((length) => (length - average) ** 2));
  const clusterOf = new Map([[1, [1]]]);
  for (const vertex of joined) {
    const cluster = nearest[vertex].length < limit ? clusterOf.get(nearest[vertex].parent)! : [];
    cluster.push(vertex);
    clusterOf.set(vertex, cluster);
  }
  return [...new Set(clusterOf.values())]
    .filter(({ length }) => length > 1 && length < size - 1)
    .map((cluster) => cluster.sort((a, b) => a - b));
}
