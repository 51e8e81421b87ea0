import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

export const ROOT = join(__dirname, '..', '..');
export const CACHE = resolve(process.env.CUTSCOPE_BENCH ?? join(homedir(), '.cache', 'cutscope', 'bench'));

export interface Build {
  name: string;
  /** Holds `dist`. */
  folder: string;
  /** A hash of the code that solves. */
  id: string;
}

const SOLVING = ['cli.js', 'engine.js', 'jobs/solve.js', 'kernel.wasm', 'simplex.wasm', 'highs.wasm'];

function buildIn(folder: string, name: string): Build {
  const hash = createHash('sha256');
  const paths = SOLVING.map((file) => join(folder, 'dist', file));
  for (const path of paths.filter(fs.existsSync)) hash.update(fs.readFileSync(path));
  return { name, folder, id: hash.digest('hex').slice(0, 16) };
}

/** A copy, so that the work tree can be built again while a benchmark runs. */
export function thisBuild(): Build {
  const folder = fs.mkdtempSync(join(tmpdir(), 'cutscope-build-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  for (const entry of ['dist', 'package.json']) fs.cpSync(join(ROOT, entry), join(folder, entry), { recursive: true });
  return buildIn(folder, 'this build');
}

/** The commit's sources and their build, made once. */
export function buildOf(revision: string): Build {
  const query = ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`];
  const commit = spawnSync('git', query, { cwd: ROOT, encoding: 'utf8' }).stdout?.trim();
  if (!commit) throw new Error(`"${revision}" is not a commit of this repository`);
  const folder = join(CACHE, commit);
  if (!fs.existsSync(folder)) {
    console.error(`Building ${revision} in ${folder}`);
    fs.mkdirSync(CACHE, { recursive: true });
    const unfinished = fs.mkdtempSync(`${folder}-`);
    try {
      checkOutAndBuild(commit, unfinished);
      if (!fs.existsSync(folder)) fs.renameSync(unfinished, folder);
    } finally {
      fs.rmSync(unfinished, { recursive: true, force: true });
    }
  }
  return buildIn(folder, commit.slice(0, 7));
}

function checkOutAndBuild(commit: string, folder: string): void {
  const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  if (isDeepStrictEqual(lockedPackages(folder), lockedPackages(ROOT))) {
    fs.symlinkSync(fs.realpathSync(join(ROOT, 'node_modules')), join(folder, 'node_modules'), 'junction');
  } else {
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: ['ignore', 2, 2] });
  }
  execFileSync(process.execPath, [join('scripts', 'build.mjs')], { cwd: folder, stdio: ['ignore', 2, 2] });
}

/** Without the project's own entry, which changes with its version. */
function lockedPackages(folder: string): object {
  return { ...JSON.parse(fs.readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages, '': null };
}
