import { resolve } from 'node:path';
import { layOutSavedRuns, type SavedRun } from '../../experiments/savedRuns';
import type { RunProgress } from '../../experiments/samples';
import { Engine } from '../engine';
import { inFile } from '../inputFiles';
import type { CompareJob } from '../jobs/compare';
import { sourcePath } from '../sourcePath';
import { Comparison } from './comparison';
import { instanceId } from './folder';
import type { PlanningHooks } from './planning';
import { heuristicReference, referenceBeside } from './references';

/** Compares runs as they were saved. `optimumOf` gives the user's value for an instance, if there is one. */
export async function compareSavedRuns(
  files: string[],
  optimumOf: (name: string, instance: number) => number | null,
  hooks: PlanningHooks = {},
): Promise<Comparison> {
  const engine = new Engine<CompareJob>('compare');
  try {
    const saved: (SavedRun & { progress: RunProgress })[] = [];
    for (const file of new Set(files)) {
      const read = await inFile(file, () => engine.call('measure', file, hooks));
      saved.push({ ...read, file, digest: instanceId(read.header.problem.instance) });
    }
    const layout = layOutSavedRuns(saved);
    for (const [index, instance] of layout.instances.entries()) {
      const own = saved.filter((_, run) => layout.runs[run].instance === index);
      const { problem, source } = own[0].header;
      const value = optimumOf(instance.name, index);
      if (value !== null) instance.reference = { value, source: 'given' };
      // A run's own proof is better than a .sol, which may belong to a file that has changed since.
      if (instance.reference || own.some(({ progress }) => progress.result?.status === 'optimal')) continue;
      Object.assign(instance, await referenceBeside(problem, sourcePath(source, [resolve(own[0].file), resolve()])));
      if (instance.reference) continue;
      hooks.onHeuristic?.(instance.name);
      instance.reference = await heuristicReference(engine, problem, hooks.signal);
    }
    const progress = saved.map((run) => run.progress);
    return new Comparison(layout, progress, null);
  } finally {
    engine.dispose();
  }
}
