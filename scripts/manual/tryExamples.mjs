// Runs the manual's commands and programs as they are written: `npm run examples -- [--show] [PAGE...]`.
// A page's blocks run in order in one fresh folder, which has the samples, and CutScope as if it were installed.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../tools.mjs';
import { examplesOf, manualPages } from './examples.mjs';

const PATIENCE_MS = 300_000;
const { values, positionals } = parseArgs({ options: { show: { type: 'boolean' } }, allowPositionals: true });
const cvrplib = process.env.CVRPLIB_DIR && resolve(process.env.CVRPLIB_DIR);

function userFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'cutscope-manual-'));
  cpSync(join(root, 'media', 'samples'), join(folder, 'media', 'samples'), { recursive: true });
  const bin = join(folder, 'node_modules', '.bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(root, join(folder, 'node_modules', 'cutscope'));
  symlinkSync(join(root, 'dist'), join(folder, 'dist'));
  writeFileSync(join(bin, 'cutscope'), '#!/bin/sh\nexec node "$CUTSCOPE_CLI" "$@"\n', { mode: 0o755 });
  return folder;
}

function run({ language, code }, folder) {
  const PATH = join(folder, 'node_modules', '.bin') + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, CVRPLIB_DIR: cvrplib, CUTSCOPE_CLI: join(root, 'dist', 'cli.js') };
  const options = { cwd: folder, env, encoding: 'utf8', timeout: PATIENCE_MS, maxBuffer: Infinity };
  if (language === 'sh') return spawnSync('bash', ['-e', '-c', code], options);
  const program = join(folder, code.includes('require(') ? 'example.cjs' : 'example.mjs');
  writeFileSync(program, code);
  return spawnSync(process.execPath, [program], options);
}

for (const page of manualPages()) {
  if (positionals.length > 0 && !positionals.some((part) => page.includes(part))) continue;
  const folder = userFolder();
  for (const example of examplesOf(page)) {
    const place = `${page}:${example.line}`;
    const excuse = example.excuse ?? (example.code.includes('CVRPLIB_DIR') && !cvrplib && 'CVRPLIB_DIR is not set');
    if (excuse) {
      console.log(`not run  ${place}: ${excuse}`);
      continue;
    }
    const start = performance.now();
    const { status, stdout, stderr } = run(example, folder);
    console.log(
      `${status === 0 ? 'ok     ' : 'FAILED '}  ${place}, ${((performance.now() - start) / 1000).toFixed(1)} s`,
    );
    if (status !== 0 || values.show) console.log(`${example.code}\n${values.show ? stdout : ''}${stderr}`);
    if (status !== 0) process.exitCode = 1;
  }
  rmSync(folder, { recursive: true, force: true });
}
