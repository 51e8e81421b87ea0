import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { npm, root } from '../../scripts/tools.mjs';
import { HARD, twoWays } from '../support/instances';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

// On Windows npm lays a global install out otherwise.
describe.skipIf(process.platform === 'win32')('the command and the library work outside the checkout', () => {
  const quiet = { stdio: ['ignore', 'ignore', 'inherit'] };

  function expectSolvesAfterInstalling(source, prefix) {
    mkdirSync(prefix);
    const flags = ['--global', '--prefix', prefix, '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
    npm(['install', ...flags, ...source], { cwd: prefix, ...quiet });
    writeFileSync(join(prefix, 'two.vrp'), twoWays());
    const output = execFileSync(join(prefix, 'bin', 'cutscope'), ['solve', 'two.vrp', '--json'], { cwd: prefix });
    expect(JSON.parse(String(output))).toMatchObject({ status: 'optimal', cost: 300 });
    expectProgramsWork(join(prefix, 'lib'));
  }

  /** `folder` has the package in its node_modules, and nothing else: no zod, and no types of Node. */
  function expectProgramsWork(folder) {
    cpSync(join(root, 'test', 'fixtures', 'library'), folder, { recursive: true });
    writeFileSync(join(folder, 'two.vrp'), twoWays());
    writeFileSync(join(folder, 'hard.vrp'), HARD);
    const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', timeout: 60_000 });
    const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--skipDefaultLibCheck'];
    const compiled = node(join(root, 'node_modules', 'typescript', 'bin', 'tsc'), ...flags, 'program.mts');
    expect(compiled).toMatchObject({ stdout: '', status: 0 });
    for (const program of ['program.cjs', 'program.mjs']) {
      const { stdout, stderr, status } = node(program);
      expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
      const types = expect.arrayContaining(['solution', 'end']);
      expect(JSON.parse(stdout)).toEqual({ status: 'optimal', cost: 300, types, aborted: 'stopped' });
    }
  }

  // A repository of the working tree, so that changes not yet committed are tested too.
  beforeAll(() => {
    const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
    for (const file of git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), scratch('repository', file));
    }
    git(scratch('repository'), 'init', '--quiet');
    git(scratch('repository'), 'add', '--all');
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    git(scratch('repository'), ...author, 'commit', '--quiet', '--message', 'Copy');
  });

  test('when installed from npm pack', () => {
    // Packing builds, which must not touch the dist that other tests are using. The copy is spared compiling the kernels.
    symlinkSync(join(root, 'node_modules'), scratch('repository', 'node_modules'));
    for (const kernel of readdirSync(join(root, 'dist')).filter((name) => name.endsWith('.wasm'))) {
      cpSync(join(root, 'dist', kernel), scratch('repository', 'dist', kernel));
    }
    npm(['pack', '--pack-destination', scratch(), '--loglevel=error'], { cwd: scratch('repository'), ...quiet });
    const tarball = readdirSync(scratch()).find((name) => name.endsWith('.tgz'));
    expectSolvesAfterInstalling([scratch(tarball)], scratch('packed'));
  });

  // It installs and compiles everything anew, which takes a minute.
  test.skipIf(!process.env.CUTSCOPE_GIT_INSTALL)('when installed from a git URL', () => {
    expectSolvesAfterInstalling(['--allow-git=all', `git+${pathToFileURL(scratch('repository'))}`], scratch('cloned'));
  });
});
