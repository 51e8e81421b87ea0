// Work is counted in the units below, and weighted twice, both times to resemble seconds. The *effort* steers the solver:
// the parameters are tuned to it, so another weight makes another solver. The *counted work* is what a run reports and is
// limited by. Its weights are fitted to CPU time, by scripts/bench/calibrate.ts.

const WEIGHTS = {
  /** Loading and compiling. */
  starts: [0, 0.36],
  /** Searches of the heuristic, in its nominal seconds. */
  annealing: [0, 1.9],
  rounds: [0, 7.3e-3],
  pooledRoutes: [0, 1.4e-6],
  labellings: [5e-4, 2.1e-3],
  labels: [8e-8, 4e-7],
  /** The fit cannot tell them from labels, so they keep their effort, as does all that HiGHS does. */
  dominanceChecks: [1.5e-10, 1.5e-10],
  joinChecks: [2e-9, 1.1e-8],
  /** Routes that enumeration has listed. */
  listedRoutes: [0, 1.2e-6],
  /** Customers of enumerated routes that were priced. */
  inspectedVisits: [3e-9, 2.5e-8],
  /** In the edge search: edges times the rows that priced them, steps times clusters, and rows of the tableau that pivots met. */
  edgeCharges: [6e-10, 4e-9],
  walkedClusters: [2e-9, 1.2e-8],
  paritySteps: [4e-9, 2.4e-8],
  pivots: [0, 0],
  /** Rows times columns that were added to the LP. */
  coefficients: [0, 6.1e-8],
  denseSolves: [1e-4, 3.3e-4],
  /** Entries of the matrix and of its factors that our own simplex and splitting went over. */
  denseSteps: [8e-11, 5e-10],
  /** Their work is among those steps. */
  splittings: [0, 0],
  /** Pivots times the size of the LP. */
  highsSteps: [1.5e-10, 1.5e-10],
  mips: [0.1, 0.1],
  mipPivots: [1e-4, 1e-4],
  /** Sets that the search for capacity cuts has passed. */
  capacitySets: [0, 2.4e-6],
  memories: [0, 1.5e-4],
  /** Those that a round may make, and those made for base sets. They are weighted by the families' own seconds. */
  walks: [5e-6, 3e-6],
  walksMade: [0, 1.4e-5],
  /** What a hook does cannot be counted. */
  hookCalls: [0, 0],
} satisfies Record<string, [effort: number, work: number]>;

export type Counts = Partial<Record<keyof typeof WEIGHTS, number>>;

export const effortOf = (counts: Counts): number => weighed(counts, 0);
export const countedWorkOf = (counts: Counts): number => weighed(counts, 1);

function weighed(counts: Counts, scale: 0 | 1): number {
  let sum = 0;
  for (const unit in counts) sum += counts[unit as keyof Counts]! * WEIGHTS[unit as keyof Counts][scale];
  return sum;
}
