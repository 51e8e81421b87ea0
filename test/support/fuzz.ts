/** `npm run fuzz` sets SOLVER_FUZZ=seed,scale, for other cases than the committed ones and so many times more. */
const [offset, scale] = (process.env.SOLVER_FUZZ ?? '1,1').split(',').map(Number);

/** The options of a property test. */
export function seeded(numRuns: number, seed = 1): { seed: number; numRuns: number } {
  return { seed: seed + offset - 1, numRuns: Math.ceil(numRuns * scale) };
}
