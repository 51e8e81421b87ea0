import type { Distance } from '../../../src/problem/distances';

/** An entry this many times the next smaller one is a penalty that stands for a missing edge, and no length. */
const PENALTY_JUMP = 1000;
/** Edges of each vertex that shortest paths may use, and the most vertices that such paths are grown from. */
const NEIGHBOURS = 12;
const LANDMARKS = 60;

/** Distances to draw by: a forbidden edge, or one with a prohibitive cost, is as long as a way around it. */
export function withDetours(vertices: number, distance: Distance): Distance {
  const longest = longestRealEdge(vertices, distance);
  if (longest === null) return distance;
  const all = Array.from({ length: vertices }, (_, vertex) => vertex);
  const neighbours = all.map((): number[] => []);
  for (const from of all) {
    const usable = all.filter((to) => to !== from && distance(from, to) <= longest);
    for (const to of usable.sort((a, b) => distance(from, a) - distance(from, b)).slice(0, NEIGHBOURS)) {
      neighbours[from].push(to);
      neighbours[to].push(from);
    }
  }
  const landmarks = all.filter((vertex) => vertex % Math.ceil(vertices / LANDMARKS) === 0);
  const trees = landmarks.map((landmark) => shortestPaths(landmark, neighbours, distance));
  return (from, to) => {
    if (distance(from, to) <= longest) return distance(from, to);
    let detour = Infinity;
    for (const lengths of trees) detour = Math.min(detour, lengths[from] + lengths[to]);
    return detour < Infinity ? detour : 2 * longest || 1;
  };
}

/** Null if every edge is real. */
function longestRealEdge(vertices: number, distance: Distance): number | null {
  const longestByMagnitude = new Map<number, number>();
  for (let from = 1; from < vertices; from++) {
    for (let to = 0; to < from; to++) {
      const length = distance(from, to);
      const magnitude = Math.floor(Math.log2(length));
      if (length > (longestByMagnitude.get(magnitude) ?? 0)) longestByMagnitude.set(magnitude, length);
    }
  }
  const lengths = [...longestByMagnitude.values()].sort((a, b) => b - a);
  const forbidden = lengths[0] === Infinity;
  if (forbidden) lengths.shift();
  // Penalties are all alike, while real lengths spread over magnitudes: so look for the jump below the longest alone.
  if (lengths.length > 2 && lengths[0] > PENALTY_JUMP * lengths[1]) return lengths[1];
  return forbidden ? (lengths[0] ?? 0) : null;
}

function shortestPaths(source: number, neighbours: number[][], distance: Distance): Float64Array {
  const lengths = new Float64Array(neighbours.length).fill(Infinity);
  lengths[source] = 0;
  // A set is a queue without repeats: what is added during the loop is visited.
  const queue = new Set([source]);
  for (const from of queue) {
    queue.delete(from);
    for (const to of neighbours[from]) {
      const length = lengths[from] + distance(from, to);
      if (length >= lengths[to]) continue;
      lengths[to] = length;
      queue.add(to);
    }
  }
  return lengths;
}
