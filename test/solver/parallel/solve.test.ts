import { describe, expect, it } from 'vitest';
import { runCertified } from '../support/certified';
import { directedProblem } from '../support/directedProblems';
import { generatedProblem } from '../support/randomProblems';
import { run, runtime } from '../support/run';
import { watchedThreads } from './watchedThreads';

const symmetric = generatedProblem({ customers: 26, seed: 5, routeSize: 5 });
/** Without cuts there is a tree. */
const BRANCHING = { cuts: 'none', enumeration: false, heuristic: false };
const ON_EDGES = { heuristic: false, parameters: 'longRoutes=4' };
const CASES = [
  ['a root that enumerates', symmetric, {}],
  ['a tree', generatedProblem({ customers: 18, seed: 2, routeSize: 4 }), BRANCHING],
  ['time windows', directedProblem(4, 22, { width: 120, service: 6, capacity: 25 }), BRANCHING],
];

const TIMES = ['t', 'seconds', 'split', 'activities', 'families'];
/** A worker sums its node's counted work apart. */
const rounded = (value) => (value?.countedWork ? { ...value, countedWork: value.countedWork.toFixed(9) } : value);
const timeless = ({ events }) =>
  events
    .filter(({ type }) => type !== 'waiting')
    .map((event) => JSON.stringify(event, (key, value) => (TIMES.includes(key) ? 0 : rounded(value))));

describe('a solve with workers', () => {
  it.each(CASES)('has the events of one thread, and ends its workers: %s', (_, problem, options) => {
    const alone = run(problem, { ...options, threads: 1 });
    expect(alone.status).toBe('optimal');
    expect(alone.ofType('branching').length > 0).toBe(options === BRANCHING);
    for (const count of [2, 3]) {
      const { threads, started } = watchedThreads();
      expect(timeless(run(problem, { ...options, threads: count }, { threads }))).toEqual(timeless(alone));
      expect(started.map(({ ended }) => ended)).toEqual(Array(count - 1).fill(true));
    }
  });

  it.each([
    ['the tree', CASES[1][1], BRANCHING, 'branching'],
    ['the edge search', generatedProblem({ customers: 64, seed: 6, routeSize: 17 }), ON_EDGES, 'edge-search'],
    ['the search on arcs', directedProblem(3, 24, { layout: 'asymmetric', capacity: 50 }), ON_EDGES, 'edge-search'],
  ])('takes nodes of %s from a worker, with the same run and a valid certificate', (_, problem, options, event) => {
    const alone = runCertified(problem, { ...options, threads: 1 });
    const { threads, started } = watchedThreads();
    expect(timeless(runCertified(problem, { ...options, threads: 2 }, { threads }))).toEqual(timeless(alone));
    expect(alone.ofType(event)).not.toEqual([]);
    expect(started[0].replies).toBeGreaterThan(0);
  });

  it('does without a worker that never comes up', () => {
    const start = () => ({ post() {}, receive() {}, end() {} });
    const threads = { ...watchedThreads().threads, start };
    expect(run(symmetric, { threads: 2 }, { threads }).status).toBe('optimal');
  });

  it('does without the jobs of a worker that is refused a WebAssembly memory', () => {
    // V8 refuses this module's table of 2^31 entries with the same kind of error.
    const bytes = [0, 97, 115, 109, 1, 0, 0, 0, 4, 8, 1, 112, 0, 128, 128, 128, 128, 8];
    const simplex = new WebAssembly.Module(new Uint8Array(bytes));
    const { threads, started } = watchedThreads({ tamper: (setup) => ({ ...setup, simplex }) });
    const alone = run(CASES[1][1], { ...BRANCHING, threads: 1 });
    expect(timeless(run(CASES[1][1], { ...BRANCHING, threads: 2 }, { threads }))).toEqual(timeless(alone));
    expect(started[0].replies).toBeGreaterThan(0);
  });

  it('fails with the reason of a worker that fails', () => {
    const { threads, started } = watchedThreads({ tamper: (setup) => ({ ...setup, sharedKernel: runtime.simplex }) });
    expect(() => run(symmetric, { threads: 2 }, { threads })).toThrow(/worker thread was lost \(.*shouldStop/);
    expect(started[0].ended).toBe(true);
  });

  it('starts no more of them than its memory limit has room for', () => {
    const { threads, started } = watchedThreads();
    run(symmetric, { threads: 8, rootOnly: true, cuts: 'capacity' }, { threads, memoryLimit: 2 ** 28 });
    expect(started).toHaveLength(2);
  });
});
