import type { Parameters } from '../../options/parameters';
import { Prices } from '../model/prices';
import type { Network } from '../model/network';
import { inspect } from '../pricing/inspection';
import type { PricingRequest } from '../pricing/labeller';
import type { Priced } from '../pricing/pricer';
import { priceFleet } from '../pricing/priceFleet';
import type { PricingGraph } from '../pricing/pricingProblem';
import { diverse } from './diverseColumns';
import type { Iteration } from './iteration';
import type { Parts } from './parts';
import type { Smoothing } from './smoothing';
import type { Proof, Step } from './step';

/** Whether such routes could lower the LP's value by more than half a per cent. */
export function isFarFromConverged(network: Network, prices: Prices, leastReducedCost: number): boolean {
  return network.minRoutes * leastReducedCost < -0.005 * prices.objective;
}

/** A kind of heuristic labelling. */
export interface Heuristic extends Pick<PricingRequest, 'labelsPerBucket' | 'cutShare'> {
  stage: 'quick' | 'sparse' | 'wide';
  graph: PricingGraph;
}

export function heuristicStep(parts: Parts, iteration: Iteration, heuristic: Heuristic, smoothing: Smoothing): Step {
  const { network, policy, parameters } = parts;
  const { prices: current } = iteration;
  const { stage, graph, ...limits } = heuristic;
  for (let attempt = 0; ; attempt++) {
    const duals = policy.smoothing ? smoothing.mix(current.duals) : current.duals;
    const prices = duals === current.duals ? current : new Prices(network, current.rows, duals);
    const priced = priceFleet(parts, stage, graph, prices, { ...requestOf(parameters), ...limits });
    const columns = newColumns(parts, priced, prices === current ? null : current);
    const leastReducedCost = priced.reducedCosts[0] ?? 0;
    const step = {
      stage,
      columns,
      leastReducedCost,
      smoothing: prices === current ? 0 : smoothing.weight,
      statistics: priced.statistics,
    };
    const promised = prices.objective + network.minRoutes * leastReducedCost;
    const within = parameters.promisedShortfall * iteration.shortfall;
    if (stage !== 'quick' && within > 0 && current.objective - promised < within)
      return { ...step, nearlyFeasible: prices };
    if (prices === current) {
      if (isFarFromConverged(network, current, leastReducedCost)) smoothing.revive();
      return step;
    }
    if (columns.length >= parameters.smoothingMiss) {
      if (attempt === 0) smoothing.hit();
      return step;
    }
    // A weak stage that finds little may itself be at fault, so the next stage decides.
    if (stage === 'quick') return step;
    iteration.report({ ...step, aside: 'missed', columns: [] });
    smoothing.missed();
  }
}

export function exactStep(parts: Parts, graph: PricingGraph, prices: Prices, effortLimit: number): Step & Proof {
  const labelling = priceFleet(parts, 'exact', graph, prices, { ...requestOf(parts.parameters), effortLimit });
  const leastReducedCost = labelling.reducedCosts[0] ?? 0;
  return {
    stage: 'exact',
    columns: newColumns(parts, labelling, null),
    smoothing: 0,
    statistics: labelling.statistics,
    bound: prices.bound(labelling.least),
    leastReducedCost,
    least: labelling.least,
    labelling,
    reducedCosts: null,
  };
}

function requestOf({ pricedRoutes, routesPerVertex }: Parameters): PricingRequest {
  return { routes: pricedRoutes, perVertex: routesPerVertex };
}

/** `repriced` are the LP's prices, if the routes were found at others. */
function newColumns(
  { network, master, parameters, sideKernel }: Parts,
  { routes, reducedCosts }: Priced,
  repriced: Prices | null,
): Step['columns'] {
  const limit = -master.tolerance;
  const costs =
    repriced && routes.count > 0 ? inspect(sideKernel, routes, repriced, { limit, elementary: false }) : reducedCosts;
  const wanted = [...costs.keys()].filter((index) => costs[index] < limit);
  return diverse(network, routes, wanted, parameters, (column) => !master.has(column));
}
