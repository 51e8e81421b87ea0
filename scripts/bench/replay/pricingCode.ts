import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import type { RecordedRound, Repricing } from '../../../src/diagnosis/repricing';
import type { Problem } from '../../../src/problem/instance';
import type { Labeller } from '../../../src/solver/pricing/labeller';
import type { PricingProblem } from '../../../src/solver/pricing/pricingProblem';

/** One build's labeller on its own kernel, and its own way from a snapshot to a pricing problem. */
export interface PricingCode {
  labeller: Labeller;
  restore(problem: Problem, round: RecordedRound): PricingProblem;
}

const ENTRY = `
  export { Repricing } from './src/diagnosis/repricing';
  export { Labeller } from './src/solver/pricing/labeller';`;

/** `folder` holds a commit's sources and its `dist`. */
export function pricingCode(folder: string): PricingCode {
  const stdin = { contents: ENTRY, resolveDir: folder };
  const [bundle] = buildSync({ stdin, bundle: true, platform: 'node', write: false }).outputFiles;
  const loaded = { exports: {} as { Repricing: typeof Repricing; Labeller: typeof Labeller } };
  compileFunction(bundle.text, ['module', 'require'])(loaded, createRequire(join(folder, 'package.json')));
  const kernel = new WebAssembly.Module(readFileSync(join(folder, 'dist', 'kernel.wasm')));
  return {
    labeller: new loaded.exports.Labeller(kernel),
    restore: (problem, round) => new loaded.exports.Repricing(problem, round, { kernel }).problem,
  };
}
