// The solver counts loads in whole numbers, so that a full vehicle is never over its capacity by a rounding error.
import type { Instance } from '../problem/instance';
import { MAX_CAPACITY } from '../problem/limits';
import { FileError, type Warnings } from './fileError';
import { mapInSteps, type Steps } from './steps';

/** A demand or the capacity, in the file's units. */
export interface Load {
  value: number;
  line: number;
}

/** A few units in the last place: how far a program's 4/30 or 0.1 + 0.2 lies from the fraction that it stands for. */
const PRINTED_NOISE = 4 * Number.EPSILON;
/** Small enough that a number which is no such fraction is not taken for one. */
const MAX_DENOMINATOR = 10_000;

export function* wholeLoads(
  capacity: Load,
  demands: Load[],
  warnings: Warnings,
): Steps<Pick<Instance, 'capacity' | 'demands' | 'loadScale'>> {
  const loads = [capacity].concat(demands);
  const fractions = loads.filter(({ value }) => !Number.isInteger(value));
  const most = MAX_CAPACITY / loads.reduce((largest, { value }) => Math.max(largest, value), 0);
  const scale = (yield* decimalScale(fractions, most)) ?? (yield* commonDenominator(fractions, most, warnings));
  const whole = ({ value }: Load): number => Math.round(value * scale);
  return {
    capacity: whole(capacity),
    demands: yield* mapInSteps(demands, whole),
    ...(scale > 1 && { loadScale: scale }),
  };
}

/** The least power of ten that makes all whole. Division rounds correctly, so it gives back just the decimal that was read. */
function* decimalScale(fractions: Load[], most: number): Steps<number | null> {
  let scale = 1;
  for (const { value } of fractions) {
    yield;
    while (Math.round(value * scale) / scale !== value) if ((scale *= 10) > most) return null;
  }
  return scale;
}

function* commonDenominator(fractions: Load[], most: number, warnings: Warnings): Steps<number> {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) <= PRINTED_NOISE * value;
  let scale = 1;
  for (const { value, line } of fractions) {
    yield;
    let factor = 1;
    while (!isWhole(value * scale * factor)) {
      if (scale * ++factor <= Math.min(most, MAX_DENOMINATOR)) continue;
      const limit = `as whole numbers the loads would pass ${MAX_CAPACITY.toLocaleString('en')}`;
      throw new FileError(
        line,
        `the demands and the capacity have too many decimals to add up exactly (${limit}): round them`,
      );
    }
    scale *= factor;
  }
  const unit = scale === 1 ? 'whole numbers' : `multiples of 1/${scale}`;
  warnings.add(
    fractions[0].line,
    `the demands and the capacity are read as ${unit}, which they are but for the last digit`,
  );
  return scale;
}
