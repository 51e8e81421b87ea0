import type { Problem } from '../problem/instance';
import type { RankOneCut } from '../problem/rankOneCut';
import { Repricing, type RecordedRound, type Workbench } from './repricing';

/** A round's pricing problem for other pricers. docs/pricing-problem.md defines every key. */
export interface PricingExport {
  type: 'cutscope-pricing-problem';
  format: 1;
  instance: string;
  round: number;
  node: number;
  capacity: number;
  demands: number[];
  reducedCosts: number[][];
  maxLoads: number[][];
  routeLength: { limit: number; serviceTime: number; distances: number[][] } | null;
  ngSets: number[][];
  cuts: (RankOneCut & { dual: number })[];
  reference: { bestReducedCost: number; bestRoute: number[] | null; labels: number; dominanceChecks: number };
}

export function exportPricing(problem: Problem, recorded: RecordedRound, workbench: Workbench): PricingExport {
  const repricing = new Repricing(problem, recorded, workbench);
  const { network, edgeCosts, maxLoads, ngSets, cuts } = repricing.problem;
  const { size, capacity, demands, maxLength, serviceTime } = network;
  const rows = (matrix: Float64Array | Int32Array): number[][] =>
    demands.map((_, tail) => Array.from(matrix.subarray(tail * size, (tail + 1) * size)));
  const { bestReducedCost, bestRoute, labels, checks } = repricing.price();
  return {
    type: 'cutscope-pricing-problem',
    format: 1,
    instance: problem.instance.name,
    round: recorded.round.round,
    node: recorded.round.node,
    capacity,
    demands,
    reducedCosts: rows(edgeCosts),
    maxLoads: rows(maxLoads),
    routeLength: maxLength < Infinity ? { limit: maxLength, serviceTime, distances: rows(network.lengths) } : null,
    ngSets: ngSets.map((set) => [...set]),
    cuts: cuts.map(({ cut: { id, baseSet, numerators, denominator, memory }, penalty }) => ({
      id,
      baseSet,
      numerators,
      denominator,
      memory,
      dual: penalty,
    })),
    reference: { bestReducedCost, bestRoute, labels, dominanceChecks: checks },
  };
}
