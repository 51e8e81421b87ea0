import { posix } from 'node:path';

/** The text of a file of the system, or nothing where there is no such file. */
export type ReadSystemFile = (path: string) => string;

/** The folders of this process's cgroup and of all its parents, in version 1 and 2. A limit on any of them binds. */
function groupFolders(controller: 'memory' | 'cpu', read: ReadSystemFile): string[] {
  const groups = [...read('/proc/self/cgroup').matchAll(/^\d+:([^:\n]*):(.*)$/gm)];
  const mounts = read('/proc/self/mountinfo').matchAll(/^\S+ \S+ \S+ (\S+) (\S+) .* - (cgroup2?) \S+ (\S+)$/gm);
  const names = (list: string): boolean => list.split(',').includes(controller);
  return [...mounts].flatMap(([, root, mountPoint, type, options]) => {
    const group = groups.find(([, list]) => (type === 'cgroup2' ? list === '' : names(list) && names(options)))?.[2];
    if (group === undefined) return [];
    // A container mounts only its own part of the tree.
    const steps = posix.relative(root, group).split('/').filter(Boolean);
    if (steps.includes('..')) return [mountPoint];
    return [mountPoint, ...steps.map((_, depth) => posix.join(mountPoint, ...steps.slice(0, depth + 1)))];
  });
}

/** No limit is written as `max`, as -1, or not at all. */
export function tightest(limits: number[]): number {
  return Math.min(...limits.filter((limit) => limit > 0));
}

export function cgroupMemoryBytes(read: ReadSystemFile): number {
  const files = ['memory.max', 'memory.high', 'memory.limit_in_bytes'];
  return tightest(
    groupFolders('memory', read).flatMap((folder) => files.map((file) => Number(read(`${folder}/${file}`)))),
  );
}

/** The quota of processor time, in cores. */
export function cgroupCores(read: ReadSystemFile): number {
  return tightest(
    groupFolders('cpu', read).map((folder) => {
      const both = read(`${folder}/cpu.max`);
      const [quota, period] = both
        ? both.split(' ')
        : ['quota', 'period'].map((part) => read(`${folder}/cpu.cfs_${part}_us`));
      return Number(quota) / Number(period);
    }),
  );
}
