// Measures the cut inspector on the paper's nine smaller instances. docs/benchmarks.md has the method.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { readInstanceFile } from '../../../src/engine/inputFiles';
import { resolveProblem } from '../../../src/problem/conventions';
import { parseOptions } from '../../../src/options/options';
import { ROOT } from '../builds';
import { measureRound } from './measure';
import { recordRoot } from './record';
import { measureRemovals } from './removals';
import {
  estimateTable,
  recordingSummary,
  removalSummary,
  removalTable,
  roundTable,
  suggestionTable,
  type Measured,
} from './tables';

const INSTANCES = 'A-n37-k6 A-n62-k8 A-n63-k10 A-n64-k9 B-n50-k8 B-n56-k7 E-n76-k10 E-n76-k14 E-n101-k14'.split(' ');

interface Flags {
  runs: string;
  resume?: boolean;
  rootOnly?: boolean;
}

const program = new Command('npx tsx scripts/bench/inspector/main.ts')
  .option('--runs <DIR>', 'Where the run files are kept.', join(ROOT, '.cache', 'inspector-runs'))
  .option('--root-only', 'Measure root-only runs, whose last rounds have more cuts and labels.')
  .option('--resume', 'Reuse what the last call measured. Only right while the code is unchanged.')
  .action(bench);
void program.parseAsync();

async function measure(name: string, { runs, resume, rootOnly }: Flags): Promise<Measured> {
  const stem = join(runs, rootOnly ? `${name}-root-only` : name);
  if (resume && existsSync(`${stem}.json`)) return JSON.parse(readFileSync(`${stem}.json`, 'utf8'));
  const file = join(process.env.CVRPLIB_DIR!, name[0], name);
  const optimum = Number(/^cost\s+(\d+)/im.exec(readFileSync(`${file}.sol`, 'utf8'))![1]);
  const options = parseOptions({
    threads: 1,
    ...(rootOnly ? { rootOnly } : { cutoff: optimum + 1, lateEnumeration: true }),
  });
  const problem = resolveProblem((await readInstanceFile(`${file}.vrp`)).instance, options);
  // A first solve also compiles the paths that it takes, which is no cost of recording.
  await recordRoot(problem, options, `${stem}.vrprun`);
  const recorded = await recordRoot(problem, options, `${stem}.vrprun`);
  const bare = await recordRoot(problem, { ...options, snapshots: false });
  const [round, removals] = [await measureRound(`${stem}.vrprun`), await measureRemovals(`${stem}.vrprun`)];
  const measured = { name, recorded, bare, round, removals };
  writeFileSync(`${stem}.json`, JSON.stringify(measured));
  console.error(
    `${stem}: ρ ${measured.round.correlations.blame.toFixed(3)}, solved in ${recorded.seconds.toFixed(1)} s`,
  );
  return measured;
}

async function bench(flags: Flags): Promise<void> {
  if (!process.env.CVRPLIB_DIR) program.error('Set CVRPLIB_DIR to a folder with the sets A, B and E.');
  mkdirSync(flags.runs, { recursive: true });
  const runs: Measured[] = [];
  for (const name of INSTANCES) runs.push(await measure(name, flags));
  const text = [
    `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}, at a load average of ${loadavg()[2].toFixed(0)}.`,
    '**Blame against a waiver**, over all active cuts:',
    roundTable(runs),
    '**Blame against a removal**, of one cut at a time:',
    removalTable(runs),
    removalSummary(runs),
    '**Bound given**, estimated against measured, for the same cuts:',
    estimateTable(runs),
    '**Suggest against random cuts**, as the change in checks and in bound:',
    suggestionTable(runs),
    `**Recording.** ${recordingSummary(runs)}`,
  ].join('\n\n');
  console.log(text);
}
