import { InputError } from '../problem/inputError';
import type { Layout } from './layout';

/** Slurm's default MaxArraySize allows indices up to 1,000. Larger studies are submitted in blocks. */
const BLOCK = 1000;
/** The default memory limit is half of a job's memory, so this much gives the largest default. */
const DEFAULT_JOB_MB = 8192;
/** Node, twice over, beside a given memory limit. */
const OVERHEAD_MB = 512;

/** The folder of the logs within a comparison's. Slurm does not make it. */
export const LOGS = 'logs';

export function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/**
 * Where Slurm itself reports a time limit or an out-of-memory kill. A directive cannot quote every path as a shell can,
 * and then the log goes where the job is submitted.
 */
function slurmLog(folder: string): string {
  const name = 'slurm-%A_%a.log';
  return /["\\%]/.test(folder) ? name : `"${folder}/${LOGS}/${name}"`;
}

/** A job-array script with one run per task. `command` is our `compare`; all paths are absolute. */
export function slurmScript({ runs }: Layout, command: string[], folder: string): string {
  if (/\p{Cc}/u.test(folder)) throw new InputError("the folder's name has a control character");
  const largest = (read: (options: (typeof runs)[number]['options']) => number): number =>
    runs.reduce((most, { options }) => Math.max(most, read(options)), 0);
  const seconds = largest(({ timeLimit }) => timeLimit ?? Infinity);
  const megabytes = largest(({ memoryLimit }) => (memoryLimit === null ? DEFAULT_JOB_MB : memoryLimit + OVERHEAD_MB));
  return [
    '#!/bin/sh',
    `# A CutScope comparison of ${runs.length} runs, one per task. A finished run is not repeated.`,
    '# Add your partition and account below. An argument is added to the task number.',
    '#SBATCH --job-name=cutscope',
    `#SBATCH --array=0-${Math.min(runs.length, BLOCK) - 1}`,
    `#SBATCH --cpus-per-task=${Math.min(
      2,
      largest(({ threads }) => threads),
    )}`,
    `#SBATCH --mem=${Math.ceil(megabytes)}M`,
    ...(seconds < Infinity ? [`#SBATCH --time=${Math.ceil(seconds / 60) + 5}`] : []),
    `#SBATCH --output=${slurmLog(folder)}`,
    'set -eu',
    `folder=${shellWord(folder)}`,
    'task=$((SLURM_ARRAY_TASK_ID + ${1:-0}))',
    `log="$folder/${LOGS}/$task.log"`,
    `printf 'Task %s. Its own messages are in %s\\n' "$task" "$log"`,
    `mkdir -p "$folder/${LOGS}"`,
    `exec ${command.map(shellWord).join(' ')} --out "$folder" --task "$task" >"$log" 2>&1`,
    '',
  ].join('\n');
}

/** The sbatch commands that run these tasks, given in rising order. */
export function submitCommands(tasks: number[], script: string): string[] {
  const blocks = [...new Set(tasks.map((task) => task - (task % BLOCK)))];
  return blocks.map((offset) => {
    const ranges: [number, number][] = [];
    for (const index of tasks.map((task) => task - offset).filter((index) => index >= 0 && index < BLOCK)) {
      const last = ranges.at(-1);
      if (last?.[1] === index - 1) last[1] = index;
      else ranges.push([index, index]);
    }
    const list = ranges.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join();
    return `sbatch --array=${list} ${shellWord(script)}${offset > 0 ? ` ${offset}` : ''}`;
  });
}
