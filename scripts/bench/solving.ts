import { join } from 'node:path';
import type { RunResult } from '../../src/runs/records';
import type { Build } from './builds';
import type { Outcome } from './figures';
import type { KeptResults } from './keptResults';
import { measure } from './measure';
import type { Case } from './suites';

/** One of the two things compared. */
export interface Side {
  name: string;
  build: Build;
  flags(item: Case): string[];
}

export interface Trial {
  item: Case;
  seed: number;
}

export function solve({ build, flags: more }: Side, { item, seed }: Trial, kept: KeptResults): Promise<Outcome> {
  const flags = [...item.flags, '--time-limit', String(item.limit), '--seed', String(seed), ...more(item)];
  return kept.reuseOr({ build: build.id, instance: item.name, flags }, async () => {
    const { output, ...usage } = await measure([
      join(build.folder, 'dist', 'cli.js'),
      'solve',
      item.file,
      '--json',
      ...flags,
    ]);
    const { status, cost, lowerBound, nodes, split }: RunResult = JSON.parse(output);
    return { status, cost, lowerBound, nodes, split, ...usage };
  });
}
