import { readPlan } from '../../engine/comparison/folder';
import { readNote, type Note } from './notes';
import { titleOf, type Session } from './session';
import { storedComparisons } from './storage';

export interface ComparisonEntry {
  /** Identifies it. */
  folder: string;
  /** The user's name for it, or else one such as "Compare 3 instances". */
  title: string;
  instances: { name: string; source: string | null }[];
  configurations: string[];
  seeds: number;
  /** This window is working on it, so it can be stopped. */
  live: boolean;
  /** Null if it has not been opened by a version that notes them. */
  runs: Note['runs'];
  pinned: boolean;
  /** A folder of the user's own is listed only while it is open or running, and cannot be renamed, pinned or deleted. */
  stored: boolean;
  /** Milliseconds since 1970. */
  modified: number;
}

/** Newest first. `sessions` are the comparisons that this window has open or running. */
export async function listComparisons(storage: string, sessions: Session[]): Promise<ComparisonEntry[]> {
  const stored = await storedComparisons(storage);
  const own = sessions.flatMap(({ origin: { folder } }) =>
    folder === null || stored.some((other) => other.folder === folder) ? [] : [{ folder, modified: Date.now() }],
  );
  const entries = [...own, ...stored].map(async ({ folder, modified }, index): Promise<ComparisonEntry[]> => {
    const plan = await readPlan(folder).catch(() => null);
    if (!plan) return [];
    const note = index < own.length ? null : await readNote(folder);
    const session = sessions.find(({ origin }) => origin.folder === folder);
    return [
      {
        folder,
        title: note?.name ?? titleOf(plan.instances.map(({ name }) => name)),
        instances: plan.instances.map(({ name, source }) => ({ name, source })),
        configurations: plan.configurations.map(({ name }) => name),
        seeds: plan.seeds,
        live: session !== undefined && session.activity !== 'idle',
        runs: session?.comparison ? session.runs : (note?.runs ?? null),
        pinned: note?.pinned ?? false,
        stored: note !== null,
        modified,
      },
    ];
  });
  return (await Promise.all(entries)).flat();
}
