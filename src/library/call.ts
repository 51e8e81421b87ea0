import { killedEnginesEnded } from '../engine/engineProcess';
import { STANDARD_INPUT } from '../engine/inputFiles';
import { InputError } from '../problem/inputError';

/** Wraps a caller's callback, so that what it throws stops the work and rejects the call. */
export type Guard = <Value>(callback: ((value: Value) => void) | undefined) => (value: Value) => void;

/** Runs one call of the library. It settles only once the processes that it started are gone. */
export async function supervised<Result>(
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal, guard: Guard) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const thrown: unknown[] = [];
  const guard: Guard = (callback) => (value) => {
    try {
      if (thrown.length === 0) callback?.(value);
    } catch (error) {
      thrown.push(error);
      stop();
    }
  };
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  const [outcome] = await Promise.allSettled([work(controller.signal, guard)]);
  signal?.removeEventListener('abort', stop);
  await killedEnginesEnded();
  if (thrown.length > 0) throw thrown[0];
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

/** To a program, `-` is a file's name like any other. */
export function filePath(path: unknown, what: string): string {
  if (typeof path !== 'string' || path === '') throw new InputError(`${what} must be the path of a file`);
  return path === STANDARD_INPUT ? `./${path}` : path;
}
