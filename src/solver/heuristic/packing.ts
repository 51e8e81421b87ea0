import type { Route } from '../../problem/instance';
import type { Random } from '../../problem/random';

/** A route of an LP's solution. */
export interface WeightedRoute {
  customers: ArrayLike<number>;
  value: number;
}

/** A route is taken if no more than this share of its customers are on earlier ones. */
const MOST_OVERLAP = 0.3;

/** Rounds an LP's solution at random: disjoint routes, mostly those with large values. Some customers are left out. */
export function packRoutes(support: readonly WeightedRoute[], mostRoutes: number, random: Random): Route[] {
  const taken: boolean[] = [];
  const routes: Route[] = [];
  const drawn = support.map(({ customers, value }) => ({ customers, rank: value * random.next() }));
  for (const { customers } of drawn.sort((a, b) => b.rank - a.rank)) {
    if (routes.length === mostRoutes) break;
    const free: Route = [];
    for (let at = 0; at < customers.length; at++) {
      if (!taken[customers[at]] && !free.includes(customers[at])) free.push(customers[at]);
    }
    if (free.length < (1 - MOST_OVERLAP) * customers.length) continue;
    routes.push(free);
    for (const customer of free) taken[customer] = true;
  }
  return routes;
}
