// A real one-node Slurm on loopback. It needs root, and Debian's slurmctld, slurmd, slurm-client and munge.
// It reads and writes nothing in /etc.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

if (process.getuid?.() !== 0 || !existsSync('/usr/sbin/slurmd')) {
  console.error('Run as root, after: apt-get install slurmctld slurmd slurm-client munge iproute2');
  process.exit(2);
}

/** Removed with the daemons. */
export const home = mkdtempSync(join(tmpdir(), 'cutscope-slurm-'));
const env = { ...process.env, SLURM_CONF: join(home, 'slurm.conf') };
const daemons = [];

export const run = (command, ...args) =>
  execFileSync(command, args, { env, cwd: home, encoding: 'utf8', stdio: 'pipe' });

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

export async function until(what, holds, seconds = Infinity) {
  for (const deadline = Date.now() + 1000 * seconds; !holds(); await sleep(500)) {
    assert(Date.now() < deadline, `timed out waiting for ${what}`);
    assert(!daemons.some(({ exitCode }) => exitCode !== null), 'a daemon has ended');
  }
}

function startDaemon(name, ...args) {
  daemons.push(spawn(join('/usr/sbin', name), args, { env, stdio: 'ignore' }));
}

async function startSlurm() {
  const [host] = hostname().split('.');
  const socket = join(home, 'munge.socket');
  chmodSync(home, 0o755);
  writeFileSync(join(home, 'munge.key'), randomBytes(128), { mode: 0o600 });
  for (const folder of ['state', 'spool']) mkdirSync(join(home, folder));
  const settings = `
    ClusterName=cutscope
    SlurmctldHost=${host}(127.0.0.1)
    SlurmctldPort=${await freePort()}
    SlurmdPort=${await freePort()}
    CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
    SlurmUser=root
    AuthInfo=socket=${socket},cred_expire=10
    StateSaveLocation=${home}/state
    SlurmdSpoolDir=${home}/spool
    SlurmctldPidFile=${home}/slurmctld.pid
    SlurmdPidFile=${home}/slurmd.pid
    SlurmctldLogFile=${home}/slurmctld.log
    SlurmdLogFile=${home}/slurmd.log
    ProctrackType=proctrack/linuxproc
    TaskPlugin=task/none
    MpiDefault=none
    SelectType=select/cons_tres
    SelectTypeParameters=CR_CPU
    SlurmdParameters=config_overrides
    NodeName=${host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=16000
    PartitionName=main Nodes=ALL Default=YES State=UP`;
  writeFileSync(env.SLURM_CONF, `${settings.replace(/^\s+/gm, '')}\n`);
  const files = ['key', 'pid', 'seed', 'log'].map((kind) => `--${kind}-file=${home}/munge.${kind}`);
  startDaemon('munged', '--foreground', `--socket=${socket}`, ...files);
  await until('munge', () => existsSync(socket), 20);
  startDaemon('slurmctld', '-D');
  startDaemon('slurmd', '-D');
  await until('the node', () => run('sinfo', '--noheader', '--format=%T').trim() === 'idle', 60);
  const pids = new RegExp(`pid=(${daemons.map(({ pid }) => pid).join('|')}),`);
  const listening = run('ss', '-Hltnp')
    .split('\n')
    .filter((line) => pids.test(line));
  assert(listening.length === 2 && listening.every((line) => line.includes(' 127.0.0.1:')), 'Slurm is not on loopback');
}

/** Runs an sbatch command, and returns the job's number. */
export function submit(command) {
  const answer = run('sh', '-c', command).trim();
  console.log(`${command}\n  ${answer}`);
  return /\d+/.exec(answer)[0];
}

export const queueEmpty = (seconds) => until('the jobs', () => run('squeue', '--noheader').trim() === '', seconds);

async function stopSlurm() {
  if (daemons.length === 3 && daemons.every(({ exitCode }) => exitCode === null)) {
    await once(spawn('scancel', ['--name=cutscope'], { env, stdio: 'ignore' }), 'close');
  }
  for (const daemon of daemons.splice(0).reverse()) {
    if (daemon.exitCode === null && daemon.kill()) await once(daemon, 'exit');
  }
  rmSync(home, { recursive: true, force: true });
}

export async function withSlurm(work) {
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopSlurm().then(() => process.exit(130)));
  try {
    await startSlurm();
    await work();
  } catch (error) {
    for (const log of ['slurmctld.log', 'slurmd.log'].map((name) => join(home, name)).filter(existsSync)) {
      console.error(readFileSync(log, 'utf8').split('\n').slice(-15).join('\n'));
    }
    throw error;
  } finally {
    await stopSlurm();
  }
}
