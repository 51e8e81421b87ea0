import { execFile } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

export interface Measured {
  output: string;
  wall: number;
  /** Summed over the command's processes and all their threads, the JavaScript engine's compilers included. */
  cpu: number;
  megabytes: number;
  checkpoints: number;
  savingSeconds: number;
}

/** Runs Node with these arguments, process start included. An engine that uses `cpuLimit` seconds is stopped. */
export async function measure(nodeArguments: string[], cpuLimit = Infinity): Promise<Measured> {
  const folder = await mkdtemp(join(tmpdir(), 'cutscope-bench-'));
  const preload = `--require ${JSON.stringify(join(__dirname, 'usage.cjs'))}`;
  const env = {
    ...process.env,
    NODE_OPTIONS: preload,
    CUTSCOPE_USAGE_DIR: folder,
    CUTSCOPE_CPU_LIMIT: String(cpuLimit),
  };
  try {
    const start = performance.now();
    // A failed solve exits with 1 and still prints its result.
    const { stdout } = await promisify(execFile)(process.execPath, nodeArguments, { env }).catch((error) => {
      if (!error.stdout) throw error;
      return error;
    });
    const wall = (performance.now() - start) / 1000;
    const total = { cpu: 0, megabytes: 0, checkpoints: 0, savingSeconds: 0 };
    for (const file of await readdir(folder)) {
      const usage = JSON.parse(await readFile(join(folder, file), 'utf8'));
      for (const key of Object.keys(total) as (keyof typeof total)[]) total[key] += usage[key];
    }
    return { output: stdout, wall, ...total };
  } finally {
    await rm(folder, { recursive: true });
  }
}
