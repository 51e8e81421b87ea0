import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RunResult } from '../../src/runs/records';
import type { Build } from './builds';
import type { Outcome } from './figures';
import type { KeptResults } from './keptResults';
import { measure } from './measure';
import type { Case } from './cases';

/** One of the two things compared. */
export interface Side {
  name: string;
  build: Build;
  flags(item: Case): string[];
}

export interface Trial {
  item: Case;
  seed: number;
  /** The limit is CPU time, so that other work on the machine does not cut a solve short. */
  cpuLimit?: boolean;
}

/** With a limit on CPU time, this many times as much wall time ends a solve that hangs. */
const PATIENCE = 5;

export function solve({ build, flags: more }: Side, trial: Trial, kept: KeptResults): Promise<Outcome> {
  const { item, seed, cpuLimit } = trial;
  const timeLimit = item.limit * (cpuLimit ? PATIENCE : 1);
  const flags = [...item.flags, '--time-limit', String(timeLimit), '--seed', String(seed), ...more(item)];
  const conditions = [...(cpuLimit ? ['(CPU limit)'] : []), ...(item.recorded ? ['(recorded)'] : [])];
  return kept.reuseOr({ build: build.id, instance: item.name, flags: [...flags, ...conditions] }, async () => {
    const folder = await mkdtemp(join(tmpdir(), 'cutscope-run-'));
    try {
      const out = item.recorded ? ['--out', join(folder, 'run.vrprun')] : [];
      const command = [join(build.folder, 'dist', 'cli.js'), 'solve', item.file, '--json', ...flags, ...out];
      const { output, ...usage } = await measure(command, cpuLimit ? item.limit : Infinity);
      const { status, cost, lowerBound, nodes, split }: RunResult = JSON.parse(output);
      const limited = cpuLimit && status === 'stopped' && usage.cpu >= item.limit;
      return { status: limited ? 'time-limit' : status, cost, lowerBound, nodes, split, ...usage };
    } finally {
      await rm(folder, { recursive: true });
    }
  });
}
