import { serve } from '../serve';
import { readSplit } from '../split/folder';
import { splitRun } from '../split/splitRun';
import { readParts, summarise, type SplitSummary } from '../split/summary';

export interface SplitOverview extends SplitSummary {
  folder: string;
  instance: string;
  source: string | null;
  startedAt: string;
}

async function overview(folder: string): Promise<SplitOverview> {
  const split = await readSplit(folder);
  const { problem, source, startedAt } = split.header;
  return { ...summarise(split, await readParts(split)), folder, instance: problem.instance.name, source, startedAt };
}

const methods = { split: splitRun, overview };
export type SplitJob = typeof methods;
serve(methods);
