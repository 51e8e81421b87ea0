// Builds everything into dist. --debug adds source maps; --watch also builds again whenever a source changes.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, watch } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import * as esbuild from 'esbuild';
import { KERNELS } from './build/kernels.mjs';
import { writeManual } from './build/manual.mjs';
import { writeNotices } from './build/notices.mjs';
import { writePluginTypes } from './build/pluginTypes.mjs';
import { root } from './tools.mjs';

const require = createRequire(import.meta.url);
const watching = process.argv.includes('--watch');
const debug = watching || process.argv.includes('--debug');
const dist = join(root, 'dist');

/** esbuild drops the unused three quarters of zod, and their start-up time, only from a namespace import. */
const leanZod = {
  name: 'lean-zod',
  setup(build) {
    build.onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace("import { z } from 'zod'", "import * as z from 'zod'"),
      loader: 'default',
    }));
  },
};

/** It would be a third of each solve's code, which V8 reads through at every start. Only jobs use it. */
const sucraseApart = {
  name: 'sucrase-apart',
  setup(build) {
    build.onResolve({ filter: /^sucrase$/ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path: '../sucrase.js', external: true },
    );
  },
};

const common = {
  absWorkingDir: root,
  bundle: true,
  metafile: true,
  // Names are kept, so that stack traces and profiles can be read.
  minifyWhitespace: !debug,
  minifySyntax: !debug,
  sourcemap: debug,
  legalComments: 'none',
  logLevel: watching ? 'info' : 'warning',
  plugins: [leanZod],
};

const jobs = readdirSync(join(root, 'src', 'engine', 'jobs')).map((file) => basename(file, '.ts'));
const node = {
  ...common,
  entryPoints: {
    extension: 'src/extension/extension.ts',
    cli: 'src/cli/main.ts',
    library: 'src/library/index.ts',
    engine: 'src/engine/supervisor.ts',
    sucrase: 'sucrase',
    ...Object.fromEntries(jobs.map((job) => [`jobs/${job}`, `src/engine/jobs/${job}.ts`])),
  },
  outdir: dist,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  supported: { 'dynamic-import': false },
  plugins: [leanZod, sucraseApart],
  alias: {
    // The package's ES module needs import.meta.url, which a CommonJS bundle lacks.
    highs: require.resolve('highs'),
    // Its UMD build requires its parts in a way that esbuild cannot follow.
    'jsonc-parser': require.resolve('jsonc-parser/lib/esm/main.js'),
  },
};

const views = readdirSync(join(root, 'webview')).filter((view) => existsSync(join(root, 'webview', view, 'main.tsx')));
const browser = {
  ...common,
  entryPoints: Object.fromEntries(views.map((view) => [view, `webview/${view}/main.tsx`])),
  outdir: join(dist, 'webview'),
  target: 'chrome130',
  // The views share their libraries, which keeps the .vsix small.
  format: 'esm',
  splitting: true,
  minifyIdentifiers: !debug,
  loader: { '.ttf': 'file', '.svg': 'dataurl' },
  assetNames: '[name]',
};

/** The compiler takes seconds to load, so an unchanged kernel is not built again. */
function buildKernels() {
  const script = join(root, 'scripts', 'build', 'buildKernel.mjs');
  const stale = Object.keys(KERNELS).filter((name) => {
    const filesIn = (folder) => readdirSync(join(root, folder)).map((file) => join(root, folder, file));
    const inputs = [script, join(script, '..', 'threads.mjs'), ...KERNELS[name].flatMap(filesIn)];
    const built = statSync(join(dist, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return inputs.some((file) => statSync(file).mtimeMs >= built);
  });
  return stale.length === 0 || spawnSync(process.execPath, [script, ...stale], { stdio: 'inherit' }).status === 0;
}

// Shared chunks are named by their content, so old ones would pile up.
rmSync(browser.outdir, { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
copyFileSync(require.resolve('highs/runtime'), join(dist, 'highs.wasm'));
writeManual(join(dist, 'manual'));
writePluginTypes(join(dist, 'cutscope-plugin.d.ts'));
const kernelsBuilt = buildKernels();

if (watching) {
  for (const options of [node, browser]) await (await esbuild.context(options)).watch();
  for (const folder of Object.values(KERNELS).flat()) watch(join(root, folder), buildKernels);
} else {
  // esbuild has printed its errors already.
  const results = await Promise.all([esbuild.build(node), esbuild.build(browser)]).catch(() => process.exit(1));
  writeNotices(
    results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
    join(dist, 'ThirdPartyNotices.txt'),
  );
  if (!kernelsBuilt) process.exit(1);
}
