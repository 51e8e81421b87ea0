/** The line being checked does not hold. */
export class Rejection extends Error {}

export function demand(condition: unknown, otherwise: string): asserts condition {
  if (!condition) throw new Rejection(otherwise);
}
