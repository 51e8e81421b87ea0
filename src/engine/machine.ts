// What this process may use of the machine: all of it, or the share of a container or a Slurm job.
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { cgroupCores, cgroupMemoryBytes, tightest, type ReadSystemFile } from './cgroups';
import { MEGABYTE } from './protocol';

export interface System {
  read: ReadSystemFile;
  env: NodeJS.ProcessEnv;
}

const THIS_SYSTEM: System = {
  read(path) {
    try {
      return process.platform === 'linux' ? readFileSync(path, 'utf8') : '';
    } catch {
      return '';
    }
  },
  env: process.env,
};

/** Slurm's variables serve on clusters that enforce a job's memory by polling, without cgroups. */
export function usableMemoryBytes({ read, env }: System = THIS_SYSTEM): number {
  const granted = Number(env.SLURM_MEM_PER_NODE ?? Number(env.SLURM_MEM_PER_CPU) * Number(env.SLURM_CPUS_ON_NODE));
  return tightest([totalmem(), cgroupMemoryBytes(read), granted * MEGABYTE]);
}

export function usableCores({ read, env }: System = THIS_SYSTEM): number {
  return Math.ceil(tightest([availableParallelism(), cgroupCores(read), Number(env.SLURM_CPUS_ON_NODE)]));
}

/** `ulimit -v` in bytes, or Infinity. It binds each process on its own. */
export function addressSpaceBytes({ read }: System = THIS_SYSTEM): number {
  return Number(/^Max address space +(\d+)/m.exec(read('/proc/self/limits'))?.[1] ?? Infinity);
}
