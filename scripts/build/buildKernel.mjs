// Compiles the AssemblyScript kernels into dist: those named as arguments, or all.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { root } from '../tools.mjs';
import { KERNELS, SHARED } from './kernels.mjs';
import { CopyGlobals, THREAD_FLAGS, withPrivateMemory } from './threads.mjs';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(KERNELS);
for (const name of wanted) {
  const shared = SHARED[name];
  const { error, stderr } = await asc.main(
    [
      join(KERNELS[name][0], 'index.ts'),
      ...['--baseDir', root, '--outFile', join('dist', shared ?? name)],
      ...['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='],
      ...(shared ? THREAD_FLAGS : []),
      // Keeps function names, so that profiles can be read.
      '--debug',
    ],
    { transforms: shared ? [new CopyGlobals()] : [] },
  );
  if (error) {
    console.error(stderr.toString() || error.message);
    process.exit(1);
  }
  if (shared) writeFileSync(join(root, 'dist', name), withPrivateMemory(readFileSync(join(root, 'dist', shared))));
}
