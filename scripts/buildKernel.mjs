// Compiles the AssemblyScript kernels into dist: those named as arguments, or all.
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { KERNELS } from './kernels.mjs';
import { root } from './tools.mjs';

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(KERNELS);
for (const name of wanted) {
  const { error, stderr } = await asc.main([
    join(KERNELS[name][0], 'index.ts'),
    ...['--baseDir', root, '--outFile', join('dist', name)],
    ...['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='],
    // Keeps function names, so that profiles can be read.
    '--debug',
  ]);
  if (error) {
    console.error(stderr.toString());
    process.exit(1);
  }
}
