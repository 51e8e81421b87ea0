import { stat } from 'node:fs/promises';
import { InputError } from '../problem/inputError';
import { claim } from './comparison/claim';

/**
 * Lets `isClaimed` tell a run file that is being written from one cut short, and returns what ends that. It never
 * fails: a run needs no lock, and a comparison holds its own.
 */
export async function markWriting(path: string | undefined): Promise<() => Promise<void>> {
  const unmarked = async (): Promise<void> => {};
  if (path === undefined) return unmarked;
  const existing = await stat(path).catch(() => undefined);
  const release = existing && !existing.isFile() ? null : await claim(path).catch(() => null);
  return release ? () => release().catch(unmarked) : unmarked;
}

/** Two writers would make nonsense of one file. */
export async function claimToResume(path: string): Promise<() => Promise<void>> {
  const release = await claim(path);
  if (!release) throw new InputError(`${path} is still being solved: stop it first`);
  return release;
}
