import { RANK_ONE_VIOLATION } from '../tolerances';
import type { Context } from './context';

/** How hard a round looks for cuts, and how many it takes. */
export interface SeparationEffort {
  capacityPasses: number;
  walks: number;
  /** Rank-1 cuts a round for each customer, and how many of them one customer may be in. */
  cutShare: number;
  cutsPerCustomer: number;
  leastViolation: number;
  /** Whether a cut with a basic slack stays as long as it holds with equality. */
  keepsTightCuts: boolean;
}

const PROOF: SeparationEffort = {
  capacityPasses: 2,
  walks: 3,
  cutShare: 0.6,
  cutsPerCustomer: 6,
  leastViolation: RANK_ONE_VIOLATION,
  keepsTightCuts: false,
};

/** A root bound that goes into a table is worth a longer search than a round on the way to a proof. */
const ROOT: SeparationEffort = {
  ...PROOF,
  capacityPasses: 12,
  walks: 100,
  cutShare: 1,
  cutsPerCustomer: 8,
  keepsTightCuts: true,
};

/** With thousands of rows the LP takes most of the time, so it gets fewer cuts, chosen from more. */
const LARGE_ROOT: SeparationEffort = {
  ...PROOF,
  walks: 200,
  cutShare: 2 / 3,
  cutsPerCustomer: 8,
  leastViolation: 0.005,
};
const LARGE = 250;

export function separationEffort({ options, network }: Context): SeparationEffort {
  return !options.rootOnly ? PROOF : network.size > LARGE ? LARGE_ROOT : ROOT;
}
