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
    const measured = { output: stdout, wall: (performance.now() - start) / 1000, cpu: 0, megabytes: 0 };
    for (const file of await readdir(folder)) {
      const { cpu, megabytes } = JSON.parse(await readFile(join(folder, file), 'utf8'));
      measured.cpu += cpu;
      measured.megabytes += megabytes;
    }
    return measured;
  } finally {
    await rm(folder, { recursive: true });
  }
}
