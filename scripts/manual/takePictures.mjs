// Retakes the manual's pictures, in end-to-end tests on a real VS Code. It needs pngquant, which halves their size.
import { join } from 'node:path';
import { root, run, script } from '../tools.mjs';

const TESTS = { dashboard: 'beside its file', inspector: 'most blamed cut', compare: 'for the manual' };

process.env.CUTSCOPE_PICTURE = '1';
const files = Object.keys(TESTS).map((name) => `test/e2e/${name}.test.ts`);
script('test.mjs', [...files, '--testNamePattern', Object.values(TESTS).join('|')]);
for (const name of Object.keys(TESTS)) {
  const [taken, kept] = ['test-results', 'docs/images'].map((folder) => join(root, folder, `${name}.png`));
  run('pngquant', ['--force', '--strip', '--nofs', '--output', kept, taken]);
}
