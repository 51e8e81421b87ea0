// An explicit matrix can hold 700,000 numbers. As an array it takes 50 ms and more to encode or decode, so between
// processes it travels as a Float64Array, which is copied in one go.
import { setImmediate as nextTurn } from 'node:timers/promises';

const NUMBERS_PER_TURN = 50_000;

/** A copy of a message with the numbers of each metric replaced. It looks into plain objects, and not into arrays. */
export function replaceMatrices(message: unknown, replace: (matrix: ArrayLike<number>) => unknown): unknown {
  if (!message || Object.getPrototypeOf(message) !== Object.prototype) return message;
  const matrixKey = (message as { kind?: unknown }).kind === 'ASYMMETRIC' ? 'matrix' : 'lowerTriangle';
  return Object.fromEntries(
    Object.entries(message).map(([key, value]) => [
      key,
      key === matrixKey && value ? replace(value as ArrayLike<number>) : replaceMatrices(value, replace),
    ]),
  );
}

export function packMatrices(message: unknown): unknown {
  return replaceMatrices(message, (matrix) => new Float64Array(matrix));
}

export async function unpackMatrices(message: unknown): Promise<unknown> {
  const pending: [from: ArrayLike<number>, to: number[]][] = [];
  const unpacked = replaceMatrices(message, (matrix) => {
    const numbers: number[] = [];
    pending.push([matrix, numbers]);
    return numbers;
  });
  for (const [from, to] of pending) {
    // Pushing leaves an array without holes, which V8 encodes ten times as fast when it is sent on.
    while (to.length < from.length) if (to.push(from[to.length]) % NUMBERS_PER_TURN === 0) await nextTurn();
  }
  return unpacked;
}
