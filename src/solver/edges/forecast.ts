/** Until it has taken so many times its root's effort, a search has too few nodes to be judged by. */
const TRIAL = 3;

/**
 * The effort of a whole edge search, from the share of the root's gap that it has closed. Each doubling of the effort
 * closes about as much as the last one did, or a little less.
 */
export function foretoldEffort(rootEffort: number, spent: number, closedShare: number): number {
  return spent <= TRIAL * rootEffort ? spent : rootEffort * (spent / rootEffort) ** (1 / closedShare);
}
