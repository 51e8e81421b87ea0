import type { Breach, Cause, PricedRoute, PricingReport } from '../../src/runs/pricingReport';

export interface ListedRoute {
  key: string;
  name: string;
  priced: PricedRoute;
  /** Of a route of the stated answer: the file's figure where that is wrong, why, and the rule that it breaks. */
  wrongCost?: number;
  cause?: Cause | null;
  breach?: Breach;
}

/** The route that the verdict is about comes first, unless that is the best one and rightly priced. */
export function listedRoutes({ routes, verdict, symmetric }: PricingReport): ListedRoute[] {
  const best = routes.map((priced, at) => ({ key: `${at}`, name: at === 0 ? 'Best' : `No. ${at + 1}`, priced }));
  if (!verdict) return best;
  const { stated, faults } = verdict;
  const miscosted = faults.find((fault) => fault.kind === 'wrong-cost' || fault.kind === 'unreachable');
  const priced = stated.route ?? miscosted?.route;
  if (!priced) return best;
  const ways = [priced.route, ...(symmetric ? [priced.route.toReversed()] : [])].map(String);
  if (verdict.agrees && ways.includes(String(routes[0]?.route))) return best;
  const own: ListedRoute = {
    key: 'stated',
    name: stated.route ? 'Stated' : 'Suspected',
    priced,
    ...(miscosted && { wrongCost: stated.reducedCost!, cause: miscosted.cause }),
    breach: faults.find((fault) => fault.kind === 'infeasible')?.breach,
  };
  return [own, ...best];
}
