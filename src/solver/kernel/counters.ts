import { checkpoint } from './host';

/** The work of the current call. Doubles, so that the host reads them as one array and they never wrap. */
@unmanaged
export class Counters {
  made: f64;
  dominated: f64;
  kept: f64;
  pruned: f64;
  dominanceChecks: f64;
  largestBucket: f64;
  joinChecks: f64;
}

export const counters = changetype<Counters>(memory.data(64));

let untilCheckpoint = 0;

export function clearCounters(): void {
  memory.fill(changetype<usize>(counters), 0, offsetof<Counters>());
  untilCheckpoint = 0;
}

/** Called once per unit of work. */
export function tick(): void {
  if (--untilCheckpoint > 0) return;
  untilCheckpoint = 2048;
  checkpoint();
}
