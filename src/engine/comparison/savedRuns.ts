import { resolve } from 'node:path';
import { isParentOf, withBeginnings, type SavedRun } from '../../experiments/continuedRuns';
import { layOutSavedRuns } from '../../experiments/savedRuns';
import { conventionWarnings } from '../../problem/conventionWarnings';
import { InputError } from '../../problem/inputError';
import { Engine } from '../engine';
import { inFile } from '../inputFiles';
import type { CompareJob } from '../jobs/compare';
import { sourcePath } from '../sourcePath';
import { Comparison } from './comparison';
import { instanceId, isRunFile } from './folder';
import type { PlanningHooks } from './planning';
import { heuristicReference, referenceBeside } from './references';

/** Compares runs as they were saved. `optimumOf` gives the user's value for an instance, if there is one. */
export async function compareSavedRuns(
  files: string[],
  optimumOf: (name: string, instance: number) => number | null,
  hooks: PlanningHooks = {},
  names: Record<string, string> = {},
): Promise<Comparison> {
  const engine = new Engine<CompareJob>('compare');
  try {
    const read = async (file: string): Promise<SavedRun> => {
      const run = await inFile(file, () => engine.call('measure', file, hooks));
      return { ...run, file, digest: instanceId(run.header.problem.instance) };
    };
    const chosen: SavedRun[] = [];
    for (const file of new Set(files)) chosen.push(await read(file));
    const known = await withAncestors(chosen, read);
    // Alone, a continued run is compared with its parent.
    const saved = parentsFirst(chosen.length === 1 ? known.slice(0, 2) : chosen);
    const layout = layOutSavedRuns(saved, names);
    for (const [index, instance] of layout.instances.entries()) {
      const own = saved.filter((_, run) => layout.runs[run].instance === index);
      const { problem, source } = own[0].header;
      instance.warnings = conventionWarnings(problem);
      const value = optimumOf(instance.name, index);
      if (value !== null) instance.reference = { value, source: 'given' };
      // A run's own proof is better than a .sol, which may belong to a file that has changed since.
      if (instance.reference || own.some(({ progress }) => progress.result?.status === 'optimal')) continue;
      const { reference, warnings } = await referenceBeside(problem, pathNamedBy(own[0], source));
      Object.assign(instance, { reference, warnings: [...instance.warnings, ...warnings] });
      if (instance.reference) continue;
      hooks.onHeuristic?.(instance.name);
      instance.reference = await heuristicReference(engine, problem, hooks.signal);
    }
    return new Comparison(layout, withBeginnings(saved, known), null);
  } finally {
    engine.dispose();
  }
}

/** The runs, and then those that they descend from, as far as their files are still there. */
async function withAncestors(runs: SavedRun[], read: (file: string) => Promise<SavedRun>): Promise<SavedRun[]> {
  const known = [...runs];
  for (const run of known) {
    const file = pathNamedBy(run, run.header.parent?.file ?? null);
    if (file === null || !isRunFile(file) || known.some((other) => isParentOf(run, other))) continue;
    const parent = await read(file).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (parent && isParentOf(run, parent)) known.push(parent);
  }
  return known;
}

function parentsFirst(runs: SavedRun[]): SavedRun[] {
  const rank = ({ header }: SavedRun): string => (header.parent ? header.startedAt : '');
  return runs.toSorted((a, b) => rank(a).localeCompare(rank(b)));
}

function pathNamedBy({ file }: SavedRun, named: string | null): string | null {
  return sourcePath(named, [resolve(file), resolve()]);
}
