// How a round spends labels on cuts. The dearer they are beside the LP, the fewer cuts it takes, with less memory and more ease.
import type { CutRequest } from '../contracts/rules';
import { VALUE } from '../base/tolerances';
import { countedWorkOf } from '../base/weights';
import type { BlameForecast } from '../cuts/blameForecast';
import { pricesByBlame, pricesBySize } from '../cuts/cutPrices';
import type { MasterSolution } from '../master/master';
import type { RouteColumn } from '../model/column';
import { aRoundLater, isFrugal, labelPrice, perRound } from './costs';
import { followEase } from './easing';
import type { Node } from './node';
import { isPlain } from './pace';
import type { Run } from './run';

export interface Thrift extends Pick<CutRequest, 'prices' | 'spareRoutes' | 'mostCosine' | 'walks'> {
  cutShare: number;
  /** Of the usual ease. */
  easeShare: number;
  /** The prices follow the blame foretold. */
  steered: boolean;
}

/** The LP's routes as they were when it was solved. */
export interface Columns {
  routes: readonly RouteColumn[];
  solution: MasterSolution;
}

/** At the labels' full price a round takes fewer cuts by this share, and a row counts for as much less beside a memory. */
const SAVING = 5 / 12;

/** The search for base sets may take these shares of a round's work. A walk a customer is made for each of about so many sizes. */
const SEARCH_SHARE = { lp: 0.25, pricing: 0.05 };
const SIZES = 2;

export function noThrift(run: Run, node: Node): Thrift {
  const { policy, parameters } = run;
  const { cutShare } = policy.separation;
  const walks = isPlain(run, node) ? policy.separation.walks : affordableWalks(run, node);
  const prices = pricesBySize(node.routes ? 'full' : policy.memory, parameters.rowCost, 0);
  const mostCosine =
    node.routes && !isPlain({ policy }, node) ? likenessAt(labelPrice(node.costs, parameters), parameters) : 1;
  return { cutShare, walks, mostCosine, easeShare: 0, prices, spareRoutes: [], steered: false };
}

/** At the price that the node's last rounds have shown. */
export function thriftAt(run: Run, node: Node, columns: Columns, forecast?: BlameForecast): Thrift {
  const price = labelPrice(node.costs, run.parameters);
  return { ...thriftOf(run, node, price, forecast), spareRoutes: spareRoutes(columns, price) };
}

export function thriftOf(
  { policy, parameters, network }: Run,
  node: Node,
  price: number,
  forecast?: BlameForecast,
): Thrift {
  const kept = 1 - SAVING * price;
  const easeShare = price * price;
  const ease = node.easeScale * easeShare;
  const steered = policy.blameSteering && forecast !== undefined && isFrugal(price);
  const prices = steered
    ? pricesByBlame(policy.memory, forecast, { ...parameters, blameEase: ease * parameters.blameEase })
    : pricesBySize(policy.memory, kept * parameters.rowCost, ease * parameters.ease);
  const { cutShare } = policy.separation;
  const mostCosine = likenessAt(price, parameters);
  return {
    cutShare: kept * cutShare,
    walks: affordableWalks({ policy, network }, node),
    mostCosine,
    easeShare,
    prices,
    spareRoutes: [],
    steered,
  };
}

/** Better cuts save rounds, so the search grows with what the rest of a round costs. */
function affordableWalks({ policy, network }: Pick<Run, 'policy' | 'network'>, { costs }: Node): number {
  const { lp, pricing } = perRound(costs);
  const work = SEARCH_SHARE.lp * lp + SEARCH_SHARE.pricing * pricing;
  const affordable = work / countedWorkOf({ walksMade: SIZES * network.size });
  return Math.max(policy.separation.walks, Math.floor(affordable));
}

/** A cut that is like another wastes a row, but may spare a round of pricing. */
function likenessAt(price: number, { cutLikeness }: Run['parameters']): number {
  return 1 - (1 - price) * (1 - cutLikeness);
}

/** Once a round's cuts are in the LP. */
export function endRound(run: Run, node: Node, thrift?: Thrift): void {
  node.costs = aRoundLater(node.costs);
  if (thrift) followEase(run, node, thrift.easeShare);
}

/**
 * The LP gets around a small memory by the routes of least reduced cost, and it takes another round to grow it. So the
 * cheaper labels are, the more of those routes a memory serves from the start.
 */
function spareRoutes({ routes, solution: { weights, reducedCosts } }: Columns, price: number): Uint16Array[] {
  if (price === 1) return [];
  const unused = [...weights.keys()].filter((position) => weights[position] <= VALUE);
  unused.sort((a, b) => reducedCosts[a] - reducedCosts[b]);
  return unused.slice(0, (1 - price * price) * unused.length).map((position) => routes[position].customers);
}
