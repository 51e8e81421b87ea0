import type { Parameters } from '../../options/parameters';
import { KernelOverflow } from '../base/kernelHost';
import type { Converged } from '../generation/columnGeneration';
import type { Parts } from '../generation/parts';
import { partOf, smallestFirst } from '../model/byType';
import { pricingProblem, type PricingGraph } from '../pricing/pricingProblem';
import { RouteList } from '../pricing/routeList';
import { leastUsed } from './decisions';
import { largestEnumerableGap } from './enumerationForecast';

/** An enumerated route is held as a few copies, with its reduced cost. */
const BYTES_PER_ROUTE = 200;
/** An enumeration that was foretold to fit may pass its limit by this factor, which is cheaper than starting again. */
const OVERRUN = 2;
/** A full list would cost more than the rest of a short proof. So the limits start at this share, and gain the whole with each such effort. */
const EARLY = { share: 0.1, effort: 0.7 };

export interface WithinGap {
  /** Null if labelling was given up at once. */
  arcLimits: Int32Array | null;
  /** Null unless those of every vehicle type were listed. */
  routes: RouteList | null;
  /** The largest gap at which they are expected to be few enough. */
  foretold: number;
}

/** The arcs and the routes below the gap, type by type. The largest goes first, as the others are of no use if it fails. */
export function labelWithinGap(
  { network, parameters, pricer, monitor, master }: Parts,
  graph: PricingGraph,
  { prices, labelling }: Converged,
  gap: number,
  enumerating: boolean,
): WithinGap {
  const { labeller } = pricer;
  // Labelling to the full capacity may take some tens of exact calls, and no more.
  const effort = 0.05 + 30 * labelling!.effort;
  const scale = enumerationScale(parameters, monitor.ledger.effort);
  let [foretold, listed] = [gap, 0];
  const enumerate = (): RouteList | null => {
    const most = Math.min(parameters.enumerationRoutes * scale, pricer.freeBytes() / BYTES_PER_ROUTE);
    const paths = Math.min(parameters.enumerationPaths * scale, most);
    foretold = gap < Infinity ? largestEnumerableGap(labeller, gap, paths) : gap;
    if (foretold < gap) return null;
    const limits = { paths: OVERRUN * paths, routes: most - listed, effort: effort + scale };
    const list = labeller.enumerate({ ...limits, leastUsed: leastUsed(network, graph, master.rows) });
    if (list) monitor.ledger.rename('abandonedEnumeration', 'enumeration');
    monitor.ledger.charge({ listedRoutes: list?.count ?? 0 });
    listed += list?.count ?? 0;
    return list;
  };

  let arcLimits: Int32Array | null = null;
  let lists: RouteList[] | null = enumerating ? [] : null;
  for (const type of smallestFirst(network).reverse()) {
    const problem = pricingProblem(network, graph, prices, type);
    const left = unlessOverflowing(() => pricer.counted('fixing', () => labeller.fixArcs(problem, gap, effort)));
    if (!left) return { arcLimits, routes: null, foretold };
    partOf((arcLimits ??= graph.arcLimits.slice()), network, type).set(left);
    if (!lists) continue;
    const list = unlessOverflowing(() => pricer.counted('abandonedEnumeration', enumerate, labeller.counters()));
    if (list) lists[type] = list;
    else lists = null;
  }
  return { arcLimits, routes: lists && RouteList.ofTypes(lists), foretold };
}

function unlessOverflowing<Result>(call: () => Result): Result | null {
  try {
    return call();
  } catch (error) {
    if (error instanceof KernelOverflow) return null;
    throw error;
  }
}

/** What enumeration's limits are multiplied by, after this effort. */
function enumerationScale({ enumerationGrowth, enumerationDoubling }: Parameters, effort: number): number {
  return Math.min(enumerationGrowth, 1 + effort / enumerationDoubling, EARLY.share + effort / EARLY.effort);
}
