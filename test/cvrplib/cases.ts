import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readInstance } from '../../src/cvrplib/readInstance';
import { resolveProblem } from '../../src/problem/conventions';

/** Variations on `base.vrp`, whose optimum is 362 rounded and 361.333256 unrounded. */
export const casePath = (name) => join(__dirname, '..', 'fixtures', 'files', name);
export const caseText = (name) => readFileSync(casePath(name), 'utf8');
export const problemIn = (text, distances = 'auto') =>
  resolveProblem(readInstance(text).instance, { fleet: 'auto', distances });
