import type { RouteColumn } from '../model/column';
import { gapBetween, type Prices } from '../model/prices';
import { inspect, smallest } from '../pricing/inspection';
import type { RouteList } from '../pricing/routeList';
import { diverse } from './diverseColumns';
import type { Parts, PricedNode } from './parts';
import type { Proof, Step } from './step';

/** A shortlist has at least this share of a list, and pays only where it has at most that one. */
const [LEAST_SHARE, MOST_SHARE] = [0.04, 0.25];
/** Reduced costs from which the shortlist's limit is estimated. */
const SAMPLE = 2000;

/** Prices all enumerated routes. The most promising become the pool's shortlist, which spares most of these passes. */
export function inspectionStep(parts: Parts, { pool }: PricedNode, routes: RouteList, prices: Prices): Step & Proof {
  const { monitor, network, bounds, policy, parameters } = parts;
  const gap = Math.max(0, gapBetween(prices.objective, bounds.pruningLevel));
  return monitor.timed('inspection', () => {
    const reducedCosts = reducedCostsOf(parts, routes, prices, gap);
    const columns = columnsAmong(parts, routes, reducedCosts);
    const leastReducedCost = reducedCosts[smallest(reducedCosts, 1, 0)[0]] ?? 0;
    const share = Math.max(LEAST_SHARE, parameters.shortlist / routes.count);
    pool.shortlist = policy.columnPool && share <= MOST_SHARE ? cheapest(routes, reducedCosts, share) : null;
    const least = network.types ? leastByType(network.types.length, routes, reducedCosts) : leastReducedCost;
    const proof = { bound: prices.bound(least), leastReducedCost, least, labelling: null, reducedCosts };
    return { stage: 'inspection', columns, smoothing: 0, statistics: null, ...proof };
  });
}

/** Those that price out. */
export function shortlistedColumns(parts: Parts, { pool: { shortlist } }: PricedNode, prices: Prices): RouteColumn[] {
  if (!shortlist) return [];
  return parts.monitor.timed('inspection', () =>
    columnsAmong(parts, shortlist, reducedCostsOf(parts, shortlist, prices, 0)),
  );
}

function reducedCostsOf(
  { sideKernel, monitor }: Parts,
  routes: RouteList,
  prices: Prices,
  limit: number,
): Float64Array {
  const reducedCosts = inspect(sideKernel, routes, prices, { limit, elementary: true, poll: monitor.poll });
  monitor.ledger.charge({ inspectedVisits: routes.customers.length });
  return reducedCosts;
}

function columnsAmong(
  { network, parameters, master }: Parts,
  routes: RouteList,
  reducedCosts: Float64Array,
): RouteColumn[] {
  const wanted = smallest(reducedCosts, 5 * parameters.columns, -master.tolerance);
  return diverse(network, routes, wanted, parameters, (column) => !master.has(column));
}

/** About this share of the routes. */
function cheapest(routes: RouteList, reducedCosts: Float64Array, share: number): RouteList {
  const sample = new Float64Array(SAMPLE).map((_, at) => reducedCosts[Math.floor((at * routes.count) / SAMPLE)]);
  const limit = sample.sort()[Math.floor(share * SAMPLE)];
  return routes.filter((index) => reducedCosts[index] < limit);
}

function leastByType(types: number, routes: RouteList, reducedCosts: Float64Array): number[] {
  const least = new Array<number>(types).fill(0);
  for (let index = 0; index < reducedCosts.length; index++) {
    if (reducedCosts[index] < 0)
      least[routes.typeOf(index)] = Math.min(least[routes.typeOf(index)], reducedCosts[index]);
  }
  return least;
}
