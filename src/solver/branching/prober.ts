import type { Parameters } from '../../options/parameters';
import type { Monitor } from '../base/monitor';
import type { Pair, RatedBranching } from '../contracts/rules';
import type { Master, MasterSolution } from '../master/master';
import type { MasterState } from '../master/state';
import type { Bounds } from '../model/bounds';
import type { Network } from '../model/network';
import { best, remember, type BranchingHistory } from './shortlist';

interface Parts {
  network: Network;
  parameters: Pick<Parameters, 'probeSteps' | 'deepSteps'>;
  monitor: Monitor;
  bounds: Bounds;
  master: Master;
}

export interface Probed {
  /** Those of the last phase, best first. */
  candidates: RatedBranching[];
  /** How many each phase has tried. */
  tried: number[];
  /** The LP that the children start from, and its value. */
  lp: MasterState;
  value: number;
  /** Turns a child's estimated bound into its gain. */
  gainOf(bound: number): number;
}

/** The phases of strong branching that need the LP alone. The best `deepened` get a longer probe. */
export function probe(
  { network, parameters, monitor, bounds, master }: Parts,
  propose: (solution: MasterSolution) => RatedBranching[],
  history: BranchingHistory,
  deepened: number,
): Probed {
  const solution = master.solve();
  const { value } = solution;
  const lp = master.save();
  const gap = Math.max(bounds.pruningLevel - value, 1e-6);
  const gainOf = (bound: number): number =>
    Math.min(Math.max(bound - value, 1e-4 * Math.min(gap, network.costUnit)), gap);
  const tried: number[] = [];
  const rate = (candidates: RatedBranching[], steps: number): RatedBranching[] => {
    const branchings = candidates.map(({ decisions }) => decisions);
    const gains = monitor.timed('strongBranching', () => master.probe(branchings, steps));
    tried.push(candidates.length);
    const rated = candidates.map((candidate, at): RatedBranching => ({
      ...candidate,
      gains: [gainOf(value + gains[at][0]), gainOf(value + gains[at][1])],
    }));
    return best(rated, rated.length);
  };
  let candidates = propose(solution);
  if (candidates.length > 1) {
    candidates = rate(candidates, parameters.probeSteps);
    for (const candidate of candidates) remember(history, candidate);
    const closesBoth = candidates[0].gains.every((gain) => gain === gap);
    if (deepened > 1 && !closesBoth) candidates = rate(candidates.slice(0, deepened), parameters.deepSteps);
  }
  return { candidates, tried, lp, value, gainOf };
}

export function announce(
  monitor: Monitor,
  node: number,
  { flow, gains, by }: RatedBranching,
  { tried, value }: Probed,
): void {
  const estimates: Pair<number> | null = tried.length > 0 ? [value + gains[0], value + gains[1]] : null;
  monitor.emit({ type: 'branching', node, value: flow, candidates: [...tried, 1], estimates, ...(by && { by }) });
}
