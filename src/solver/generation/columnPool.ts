import type { Parameters } from '../../options/parameters';
import type { KernelHost } from '../base/kernelHost';
import type { RouteColumn } from '../model/column';
import type { Master, MasterSolution } from '../master/master';
import type { Prices } from '../model/prices';
import { inspect, smallest } from '../pricing/inspection';
import { RouteList } from '../pricing/routeList';

/** Routes kept outside the LP, where they cost a pivot nothing, until they price out again. */
export class ColumnPool {
  /** Where routes are enumerated, the cheapest of them at the last pass over all. */
  shortlist: RouteList | null = null;
  private routes = new Map<string, RouteColumn>();
  /** The routes as the kernel reads them, with those that have been taken since any were added. */
  private listed: { routes: RouteColumn[]; list: RouteList } | null = null;

  constructor(private readonly parameters: Parameters) {}

  get size(): number {
    return this.routes.size;
  }

  /** The oldest make room. */
  add(routes: readonly RouteColumn[]): void {
    if (routes.length > 0) this.listed = null;
    for (const route of routes) this.routes.set(route.key, route);
    for (const key of this.routes.keys()) {
      if (this.routes.size <= this.parameters.poolRoutes) break;
      this.routes.delete(key);
    }
  }

  keepOnly(wanted: (route: RouteColumn) => boolean): void {
    for (const route of this.routes.values()) if (!wanted(route)) this.routes.delete(route.key);
  }

  clear(): void {
    this.routes.clear();
    this.shortlist = null;
  }

  /** Removes and returns the cheapest routes below the limit. */
  take(kernel: KernelHost, prices: Prices, count: number, limit: number): RouteColumn[] {
    if (this.size === 0) return [];
    if (!this.listed || this.listed.routes.length > 2 * this.size) {
      const routes = [...this.routes.values()];
      this.listed = { routes, list: RouteList.of(routes) };
    }
    const { routes, list } = this.listed;
    const costs = inspect(kernel, list, prices, { limit, elementary: false });
    for (let index = 0; index < costs.length; index++)
      if (costs[index] < limit && !this.routes.has(routes[index].key)) costs[index] = limit;
    const taken = smallest(costs, count, limit).map((index) => routes[index]);
    for (const { key } of taken) this.routes.delete(key);
    return taken;
  }

  /** Once the LP has a few times more columns than rows, takes out those with the largest reduced costs. */
  relieve(master: Master, { reducedCosts }: MasterSolution, rows: number, tolerance: number): RouteColumn[] {
    const { lpColumns, lpColumnsKept } = this.parameters;
    if (reducedCosts.length <= Math.max(lpColumns, lpColumnsKept) * rows + 100) return [];
    const limit = Math.max(tolerance, reducedCosts.toSorted()[Math.floor(lpColumnsKept * rows)]);
    return master.removeRoutes((_, position) => reducedCosts[position] > limit);
  }
}
