import { Charges, ngCharge } from './charges';
import { enumerate } from './enumeration';
import type { Duals, Hints } from './format';
import { labelBothWays, type Network } from './labelling';
import type { Model } from './model';
import { admission, type Node } from './node';
import { RANGE } from './numbers';
import type { Prices } from './prices';
import { demand } from './rejection';
import { hasEarlierOrder } from './reordering';
import { transposed } from './resources';

export interface Step extends Pick<Duals, 'then' | 'least'> {
  prices: Prices;
  hints: Hints;
  /** In the step's units: a solution of interest costs less. */
  target: bigint;
}

const TOO_LOW = 'the bound of these duals does not reach the claim';

/** Checks that no route of interest is below the least reduced cost. Returns what is left of the node, if anything. */
export function takeStep(model: Model, node: Node, step: Step): Node | null {
  const { then, least, prices, target } = step;
  if (then === 'close-on-edges') return closeOnEdges(model, node, step);
  // A solution with a given route costs at least the bound plus that route's reduced cost.
  const gap = target - (prices.objective + BigInt(model.maxRoutes) * BigInt(least));
  demand(then !== 'close' || gap <= 0n, TOO_LOW);
  demand(gap <= BigInt(RANGE), 'the gap is out of range');
  const limit = then === 'close' ? least : Math.max(0, Number(gap));
  const admitted = admission(model, node.decisions);

  const isLeft = (route: number[]): boolean => {
    const reducedCost = prices.reducedCost(route, limit);
    if (reducedCost >= least) return reducedCost < limit;
    const outsideGap = node.gaps.some(({ prices, gap }) => prices.reducedCost(route, gap) >= gap);
    const excused = outsideGap || !admitted(route) || hasEarlierOrder(model, route);
    demand(excused, `the route ${route.join(' ')} has the reduced cost ${reducedCost}, below the least of ${least}`);
    return false;
  };

  let left: Node;
  if (node.routes) left = { ...node, routes: node.routes.filter(isLeft) };
  else {
    const [forward, backward] = labelBothWays(networkOf(model, node, step), model.directed, limit);
    const routes = [];
    for (const route of enumerate(model, forward, { opposite: backward, limit: then === 'list' ? limit : least }))
      if (admitted(route) && isLeft(route)) routes.push(route);
    left = { ...node, gaps: [...node.gaps, { prices, gap: limit }], routes: then === 'list' ? routes : null };
    if (then === 'fix') {
      const before = forward.tightened({ opposite: backward, limit });
      const after = transposed(model.directed ? backward.tightened({ opposite: forward, limit }) : before);
      left = { ...left, arcs: { before, after }, limitsOn: step.hints.by };
    }
  }
  return then === 'close' ? null : left;
}

/** Cuts only add to a reduced cost, and a solution has one arc into each customer and one more for each route. */
function closeOnEdges({ size, maxRoutes }: Model, { arcs }: Node, { prices, least, target }: Step): null {
  demand(prices.objective + BigInt(size - 1 + maxRoutes) * BigInt(least) >= target, TOO_LOW);
  const arc = prices.arcCosts.findIndex((cost, index) => cost < least && arcs.before[index] < Infinity);
  demand(arc < 0, `the arc from ${Math.floor(arc / size)} to ${arc % size} has a reduced cost below the least`);
  return null;
}

/** Leaving out a resource, or forgetting a customer, only lets more paths through. */
function networkOf({ size, resources }: Model, { arcs, limitsOn }: Node, { prices, hints }: Step): Network {
  const { by, ignoresLoad, ngSets } = hints;
  demand(resources[by], 'the hints ask for time, and the instance has no time windows');
  demand((limitsOn ?? by) === by, `the hints ask for ${by}, and arcs were fixed by ${limitsOn}`);
  const carried = [resources[by], !ignoresLoad && resources.load, resources.length, resources.time];
  const memories = Array.from({ length: size - 1 }, (_, index) => ngCharge(ngSets.slice(0, size), index + 1));
  return {
    ...arcs,
    size,
    arcCosts: prices.arcCosts,
    resources: [...new Set(carried)].flatMap((resource) => resource || []),
    charges: new Charges(size, [...memories, ...prices.cuts]),
  };
}
