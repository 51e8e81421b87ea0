import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { countedSeconds, isWrong, meanRatio, type Outcome } from '../../scripts/bench/figures';
import { KeptResults } from '../../scripts/bench/keptResults';
import { disagreements } from '../../scripts/bench/replay/agreement';
import type { Case } from '../../scripts/bench/cases';

const folder = mkdtempSync(join(tmpdir(), 'cutscope-kept-'));
afterAll(() => rmSync(folder, { recursive: true }));

const outcome = (changes = {}) =>
  ({ status: 'optimal', cost: 100, lowerBound: 100, cpu: 3, wall: 5, ...changes }) as Outcome;
const solve = { build: 'a', instance: 'one', flags: ['--seed', '1'] };

test('ratios are averaged geometrically, with their standard error as a factor', () => {
  expect(meanRatio([0.25, 1])).toEqual({ mean: expect.closeTo(0.5), error: expect.closeTo(2) });
  expect(meanRatio([3]).error).toBeNull();
});

test('a run that gives up counts as the limit', () => {
  const statuses = ['optimal', 'cutoff', 'root', 'time-limit', 'memory-limit', 'failed'];
  expect(statuses.map((status) => countedSeconds(outcome({ status }), 'cpu', 120))).toEqual([3, 3, 3, 120, 120, 120]);
});

test('a published optimum refutes a higher bound and a lower cost', () => {
  const item = { value: 100, exact: true } as Case;
  expect(isWrong(item, outcome())).toBe(false);
  expect(isWrong(item, outcome({ status: 'cutoff', cost: null, lowerBound: 101 }))).toBe(true);
  expect(isWrong(item, outcome({ cost: 99, lowerBound: 99 }))).toBe(true);
  expect(isWrong({ ...item, exact: false }, outcome({ cost: 99, lowerBound: 99 }))).toBe(false);
});

test('a kept result is reused only for the same build, instance and flags', async () => {
  const path = join(folder, 'kept.jsonl');
  await new KeptResults(path).reuseOr(solve, async () => outcome());
  const [kept, run] = [new KeptResults(path), vi.fn(async () => outcome({ cpu: 9 }))];
  expect(await kept.reuseOr(solve, run)).toEqual(outcome());
  for (const change of [{ build: 'b' }, { instance: 'two' }, { flags: [] }])
    await kept.reuseOr({ ...solve, ...change }, run);
  expect(run).toHaveBeenCalledTimes(3);
});

test('an interrupted solve is not kept, and a file of something else is refused', async () => {
  const path = join(folder, 'other.txt');
  await new KeptResults(path).reuseOr(solve, async () => outcome({ status: 'stopped' }));
  expect(readFileSync(path, 'utf8')).toBe('');
  writeFileSync(path, 'notes\n');
  expect(() => new KeptResults(path)).toThrow(/line 1 .* not a kept result/);
});

test('replayed exact calls must agree, and no heuristic call may beat them', () => {
  const sound = { exact: [0, -1e-9], raised: [-5, -5], quick: [-1, -2], wide: [-5, -4], fixing: [80, 90] };
  expect(disagreements(sound, 0, 1e-6)).toEqual([]);
  for (const change of [{ exact: [-1, -1] }, { raised: [-5, -6] }, { raised: [NaN, -5] }, { wide: [-6, -4] }]) {
    expect(disagreements({ ...sound, ...change }, 0, 1e-6)).toHaveLength(1);
  }
});
