import type { Candidate, Incidence } from './incidence';

const HALVES = { numerators: [1, 1, 1], denominator: 2 };

/** The violated three-row cuts (1,1,1)/2: all of them if the routes are elementary. */
export function violatedTriples(incidence: Incidence, checkpoint: () => void): Candidate[] {
  const size = incidence.routesOf.length;
  const together = new Float64Array(size * size);
  incidence.customersOf.forEach((customers, route) => {
    for (const a of customers) for (const b of customers) together[a * size + b] += incidence.values[route];
  });
  const found: Candidate[] = [];
  for (const a of incidence.customers) {
    checkpoint();
    // One pair has a weight of at most 1, so in a violated triple all three pairs share some route.
    const partners = incidence.customers.filter((b) => b > a && together[a * size + b] > 0);
    partners.forEach((b, position) => {
      for (let next = position + 1; next < partners.length; next++) {
        const c = partners[next];
        const pairs = together[a * size + b] + together[a * size + c] + together[b * size + c];
        if (pairs <= 1 + incidence.leastViolation || together[b * size + c] === 0) continue;
        const violation = incidence.violation([a, b, c], HALVES);
        if (violation > incidence.leastViolation) found.push({ ...HALVES, baseSet: [a, b, c], violation });
      }
    });
  }
  return found;
}
