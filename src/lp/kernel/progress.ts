import { shouldStop } from './host';

/** In the order of STATUSES in ../masterLp.ts. */
export const enum Status {
  Optimal,
  Limit,
  Interrupted,
  Failed,
  /** Near an optimum, and without a basis. */
  Rough,
  /** One method has ended, on a perturbed LP; it is for the true one to say what comes next. */
  Undecided,
  /** Splitting should take over. */
  Slow,
}

export const PRIMAL_TOLERANCE = 1e-8;
export const DUAL_TOLERANCE = 1e-7;

export let pivots: f64 = 0;
let pivotLimit: f64 = 0;
let spent: f64 = 0;
let randomState: u32 = 1;

export function restartPerturbations(): void {
  randomState = 1;
}

export function allowPivots(count: f64): void {
  pivotLimit = pivots + count;
}

/** Counts the pivot that is about to be made, unless the solve must end. */
export function beginPivot(): Status {
  if (pivots >= pivotLimit) return Status.Limit;
  if (((<i64>pivots) & 15) === 0 && shouldStop()) return Status.Interrupted;
  pivots++;
  return Status.Undecided;
}

/** In units of about one multiplication of 16 bytes. */
export function work(): f64 {
  return spent;
}

export function spend(amount: f64): void {
  spent += amount;
}

/** Between the size and twice the size. Ties in the ratio tests, which could make a method cycle, are broken so. */
export function perturbation(size: f64): f64 {
  randomState = randomState * 1664525 + 1013904223;
  return size * (1 + <f64>randomState / 4294967296);
}
