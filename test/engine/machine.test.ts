import { availableParallelism, totalmem } from 'node:os';
import { expect, test } from 'vitest';
import { addressSpaceBytes, usableCores, usableMemoryBytes } from '../../src/engine/machine';

const MB = 2 ** 20;
const system = (files, env = {}) => ({ read: (path) => (path in files ? `${files[path]}\n` : ''), env });
const V2_MOUNT = '35 24 0:30 / /sys/fs/cgroup rw,nosuid shared:9 - cgroup2 cgroup2 rw,nsdelegate';

test("version 2: a Slurm job's limits, on a parent of the task's group, are found", () => {
  const job = '/system.slice/slurmstepd.scope/job_7';
  const slurm = system({
    '/proc/self/cgroup': `0::${job}/step_batch/user/task_0`,
    '/proc/self/mountinfo': V2_MOUNT,
    '/sys/fs/cgroup/system.slice/memory.max': 900 * MB,
    [`/sys/fs/cgroup${job}/memory.max`]: 600 * MB,
    [`/sys/fs/cgroup${job}/cpu.max`]: '50000 100000',
    [`/sys/fs/cgroup${job}/step_batch/user/task_0/memory.max`]: 'max',
    [`/sys/fs/cgroup${job}/step_batch/user/task_0/cpu.max`]: 'max 100000',
    '/sys/fs/cgroup/system.slice/slurmstepd.scope/job_8/memory.max': 100 * MB,
  });
  expect([usableMemoryBytes(slurm), usableCores(slurm)]).toEqual([600 * MB, 1]);
});

test('version 1: each controller has its own tree, and no limit is a huge number or -1', () => {
  const slurm = system({
    '/proc/self/cgroup': '5:cpuset:/other\n4:memory:/slurm/uid_1/job_7/step_0/task_0\n2:cpu,cpuacct:/slurm/job_7\n0::/',
    '/proc/self/mountinfo': [
      '33 32 0:30 / /cgroup/cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct',
      '36 32 0:33 / /cgroup/memory rw - cgroup cgroup rw,memory',
      '42 32 0:39 / /cgroup/unified rw - cgroup2 cgroup2 rw',
    ].join('\n'),
    '/cgroup/memory/slurm/uid_1/job_7/memory.limit_in_bytes': 700 * MB,
    '/cgroup/memory/slurm/uid_1/job_7/step_0/task_0/memory.limit_in_bytes': '9223372036854771712',
    '/cgroup/cpu,cpuacct/slurm/cpu.cfs_quota_us': 100000,
    '/cgroup/cpu,cpuacct/slurm/cpu.cfs_period_us': 100000,
    '/cgroup/cpu,cpuacct/slurm/job_7/cpu.cfs_quota_us': -1,
    '/cgroup/cpu,cpuacct/slurm/job_7/cpu.cfs_period_us': 100000,
  });
  expect([usableMemoryBytes(slurm), usableCores(slurm)]).toEqual([700 * MB, 1]);
});

test('a container sees its group at the root of the mount', () => {
  const container = system({
    '/proc/self/cgroup': '4:memory:/docker/abc',
    '/proc/self/mountinfo': '36 32 0:33 /docker/abc /sys/fs/cgroup/memory ro - cgroup cgroup rw,memory',
    '/sys/fs/cgroup/memory/memory.limit_in_bytes': 512 * MB,
  });
  expect(usableMemoryBytes(container)).toBe(512 * MB);
});

test("without cgroups, Slurm's variables count, and otherwise the whole machine", () => {
  expect(usableMemoryBytes(system({}, { SLURM_MEM_PER_NODE: '800' }))).toBe(800 * MB);
  expect(usableMemoryBytes(system({}, { SLURM_MEM_PER_CPU: '200', SLURM_CPUS_ON_NODE: '3' }))).toBe(600 * MB);
  expect(usableCores(system({}, { SLURM_CPUS_ON_NODE: '1' }))).toBe(1);
  const whole = system({}, { SLURM_MEM_PER_NODE: '0' });
  expect([usableMemoryBytes(whole), usableCores(whole)]).toEqual([totalmem(), availableParallelism()]);
});

test('the soft limit on addresses is the one that binds', () => {
  const limits = (soft) => system({ '/proc/self/limits': `Max address space         ${soft}   unlimited   bytes` });
  expect([addressSpaceBytes(limits(4096)), addressSpaceBytes(limits('unlimited'))]).toEqual([4096, Infinity]);
});
