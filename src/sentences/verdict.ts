import { boundText, costText } from './summary';

/** What the verifier has found; it shares no types with the views. */
export interface Finding {
  valid: boolean;
  lowerBound: number | null;
  cost: number | null;
  problems: string[];
}

export function describeVerdict({ valid, lowerBound, cost, problems }: Finding): string {
  if (!valid) return `The certificate does not hold: ${problems[0]}.`;
  if (lowerBound === null) return 'No solution exists.';
  if (cost !== null && lowerBound >= cost) return `The solution of cost ${costText(cost)} is optimal.`;
  const bound = `No solution costs less than ${boundText(lowerBound)}`;
  if (cost === null) return `${bound}.`;
  const distance = cost - lowerBound;
  // Rounded up, so that it is never closer than proven.
  const below = distance < 0.01 ? (1.05 * distance).toExponential(1) : String(Math.ceil(distance * 1e4 - 1e-6) / 1e4);
  return `${bound}, which is at most ${below} below the solution's ${costText(cost)}.`;
}
