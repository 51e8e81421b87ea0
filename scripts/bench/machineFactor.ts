import { join } from 'node:path';
import { measure } from './measure';
import { CVRPLIB, YARDSTICK } from './cases';

/** The yardstick's CPU seconds beside the peer's runs. */
const YARDSTICK_THEN = 8.7;

/** How much longer this machine takes than the one of the peer's table: an estimate. */
export async function machineFactor(): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 3; run++) {
    times.push(
      (await measure([join(YARDSTICK, 'root-bound.mjs'), join(CVRPLIB, 'E', 'E-n76-k10.vrp'), '--k', '10'])).cpu,
    );
  }
  const median = times.sort((a, b) => a - b)[1];
  console.log(
    `The yardstick took ${median.toFixed(2)} CPU s, so the peer's times are scaled by ${(median / YARDSTICK_THEN).toFixed(3)}.`,
  );
  return median / YARDSTICK_THEN;
}
