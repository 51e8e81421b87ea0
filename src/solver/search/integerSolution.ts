import type { Route } from '../../problem/instance';
import { isFractional, type EdgeFlow } from '../cuts/support';
import type { MasterRow } from '../master/rows';
import type { Network } from '../network';
import type { Context } from './context';
import { looseEdges } from './decisions';

/** Offers the solution that whole flows spell out. `closes` says how that ends a node with these rows and this bound. */
export function offerFlows(
  { network, bounds }: Context,
  flows: readonly EdgeFlow[],
  rows: readonly MasterRow[],
  bound: number,
): { whole: boolean; closes: 'integer' | 'pruned' | null } {
  const routes = routesOfFlows(flows, network);
  if (!routes) return { whole: false, closes: null };
  const cost = bounds.offer(routes, 'lp');
  const closed = (cost !== null && bounds.proves(bound, cost)) || looseEdges(flows, rows).length === 0;
  return { whole: true, closes: !closed ? null : cost === null ? 'pruned' : 'integer' };
}

/** The routes that whole flows spell out, or null if some flow is fractional. They may still break the capacity. */
export function routesOfFlows(edges: readonly EdgeFlow[], { size, directed }: Network): Route[] | null {
  if (edges.some(({ flow }) => isFractional(flow))) return null;
  const adjacent = Array.from({ length: size }, (): number[] => []);
  for (const { from, to, flow } of edges) {
    for (let copy = Math.round(flow); copy > 0; copy--) {
      adjacent[from].push(to);
      if (!directed) adjacent[to].push(from);
    }
  }
  const routes: Route[] = [];
  while (adjacent[0].length > 0) {
    const route: Route = [];
    for (let vertex = 0; ;) {
      const next = adjacent[vertex].pop() ?? 0;
      if (!directed) adjacent[next].splice(adjacent[next].indexOf(vertex), 1);
      if (next === 0) break;
      route.push((vertex = next));
    }
    routes.push(route);
  }
  return routes;
}
