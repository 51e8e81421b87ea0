import type { Parts } from '../generation/parts';
import { isElementary, type RouteColumn } from '../model/column';
import { gapBetween } from '../model/prices';
import { listFullRoutes } from '../pricing/fullRoutes';
import { typesOf } from '../model/byType';
import { arcsIn, keepsToArcs } from '../pricing/graphs';
import { RouteList } from '../pricing/routeList';
import type { Converged } from '../generation/columnGeneration';
import { keepHeavyEnough, leastLoad } from './decisions';

import type { Node } from './node';
import { isOverloaded } from './overloads';
import { labelWithinGap } from './withinGap';

// A route whose reduced cost is the gap or more is in no solution of interest. Every step here rests on that.

export interface Occasion {
  round: number;
  /** The node is about to branch. */
  lastChance: boolean;
  mayEnumerate: boolean;
}

/** Fixes arcs, and enumerates the node's routes if they are few enough. Either is given up if it grows too large. */
export function reduceByLabelling(parts: Parts, node: Node, converged: Converged, occasion: Occasion): void {
  const { policy, parameters, bounds, network, monitor, master, proof } = parts;
  const { round, lastChance, mayEnumerate } = occasion;
  const { graph } = node;
  const gap = gapBetween(converged.bound, bounds.pruningLevel);
  const enumerating = policy.enumeration && mayEnumerate && gap < node.enumerateBelowGap;
  const fixing = policy.fixing && gap < (lastChance ? parameters.lastRefix : parameters.refix) * node.fixedAtGap;
  // Without an upper bound the gap excludes nothing, so it is for the last trial to try once.
  if ((bounds.upper === Infinity && node.id === 0) || !(fixing || enumerating)) return;
  node.fixedAtGap = gap;

  const { arcLimits, routes, foretold } = labelWithinGap(parts, graph, converged, gap, enumerating);
  if (arcLimits && policy.fixing) {
    node.graph = { ...graph, arcLimits };
    const [arcsBefore, arcsLeft] = [arcsIn(network, graph), arcsIn(network, node.graph)];
    monitor.emit({ type: 'fixing', node: node.id, round, arcsBefore, arcsLeft, gap });
  }
  if (routes || node.graph !== graph) proof.reduced(node, converged.prices, converged.least, routes ? 'list' : 'fix');
  if (enumerating) {
    const outcome = routes ? 'complete' : 'abandoned';
    const foreseen = foretold < gap || undefined;
    monitor.emit({ type: 'enumeration', node: node.id, round, outcome, routes: routes?.count ?? null, gap, foreseen });
    node.enumerateBelowGap = foreseen
      ? Math.min(parameters.lastRefix * gap, 1.1 * foretold)
      : gap * parameters.reenumerate;
  }

  const allowed = keepsToArcs(network, node.graph);
  const listed = (route: RouteColumn): boolean =>
    isElementary(route) && !isOverloaded(network, route) && converged.prices.reducedCost(route) < gap;
  node.pool.keepOnly((route) => !routes && allowed(route));
  master.forbidRoutes((route) => !allowed(route) || (routes !== null && !listed(route)));
  if (routes) adoptRoutes(parts, node, routes);
}

/** With a fleet that leaves hardly any room, the sets of customers that fill a vehicle may be few, whatever the gap. */
export function enumerateByLoad(parts: Parts, node: Node, round: number): void {
  const { network, master, monitor, bounds } = parts;
  const lists = monitor.timed('enumeration', () =>
    typesOf(network).map((own) => listFullRoutes(own, leastLoad(network, master.rows), monitor.poll)),
  );
  if (!lists.every((list) => list !== null)) return;
  const routes = RouteList.ofTypes(lists);
  const gap = bounds.pruningLevel - Math.max(0, node.bound);
  monitor.emit({ type: 'enumeration', node: node.id, round, outcome: 'complete', routes: routes.count, gap });
  node.pool.clear();
  master.forbidRoutes(() => true);
  adoptRoutes(parts, node, routes);
}

/** From here on memory costs nothing, so every cut gets all of it, and none is eased. */
export function adoptRoutes(
  { network, master }: Pick<Parts, 'network' | 'master'>,
  node: Node,
  routes: RouteList,
): void {
  node.routes = keepHeavyEnough(network, master, routes);
  master.reviseCuts((cut) => ({ ...cut, memory: { kind: 'full' }, ease: undefined }));
}

/** Drops the enumerated routes that have left the gap. The LP's solution stands. */
export function reduceEnumerated(parts: Parts, node: Node, converged: Converged, round: number): void {
  const { bounds, monitor, master } = parts;
  const gap = gapBetween(converged.bound, bounds.pruningLevel);
  const routes = monitor.timed('enumeration', () =>
    node.routes!.filter((index) => converged.reducedCosts![index] < gap),
  );
  if (routes === node.routes) return;
  node.routes = routes;
  parts.proof.reduced(node, converged.prices, converged.least, 'list');
  master.removeRoutes((_, position) => converged.solution.reducedCosts[position] >= gap);
  monitor.emit({ type: 'enumeration', node: node.id, round, outcome: 'shrunk', routes: routes.count, gap });
}
