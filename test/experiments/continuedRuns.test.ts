import { expect, test } from 'vitest';
import { withBeginnings } from '../../src/experiments/continuedRuns';
import { buildReport } from '../../src/experiments/report';
import { layOutSavedRuns } from '../../src/experiments/savedRuns';
import { parseOptions } from '../../src/options/options';
import { ended } from './support';

/** Four rounds, each of a quarter of a second and 125 labels, whose calls make `labels`. */
function run(startedAt, labels, parent?, round = 0, drop = []) {
  const header = {
    startedAt,
    problem: { instance: { name: 'one' }, fleet: { kind: 'free' }, distances: 'rounded' },
    options: parseOptions({}),
    parent: parent && {
      startedAt: parent.header.startedAt,
      round,
      changes: { drop, dropFamilies: [], memories: [] },
      options: {},
    },
  };
  const rounds = [1, 2, 3, 4].map((done) => ({
    round: round + done - 1,
    seconds: done / 4,
    labels: 125 * done,
    call: { bound: 90 + done, labels, checks: 1 },
  }));
  const progress = ended(94);
  progress.rungs[0].round = round + 3;
  return { file: startedAt, digest: 'x', header, rounds, progress };
}

const parent = run('1', 100);
const child = run('2', 60, parent, 1, [7, 3]);
const grandchild = run('3', 40, child, 3, [9]);

function compare(compared, known = compared, names = {}) {
  const report = buildReport(layOutSavedRuns(compared, names), withBeginnings(compared, known));
  const texts = (id) => report.rows.find((row) => row.id === id)?.cells.map(({ text }) => text);
  return { ...report, texts, names: report.columns.map(({ name }) => name) };
}

test('runs with equal options are named by what each changed, or by the user', () => {
  expect(compare([parent, child, grandchild]).names).toEqual([
    'parent',
    'from round 1, without cuts 3 and 7',
    'then from round 3, without cut 9',
  ]);
  expect(compare([parent, child], undefined, { 2: 'lean' }).names).toEqual(['parent', 'lean']);
});

test("a continued run counts from its first ancestor's start, and its curve leaves the parent's there", () => {
  const { texts, columns } = compare([parent, child, grandchild]);
  expect(texts('seconds')).toEqual(['1.00', '1.50', '2.25']);
  expect(texts('labels')).toEqual(['500', '750', '1,125']);
  expect(columns[1].curve).toEqual([[1.5, 750, 94]]);
  expect(texts('labelsPerCall')).toBeUndefined();
});

test('the round at which it starts is shown before and after the changes', () => {
  const { texts } = compare([parent, child, grandchild]);
  expect(texts('fork 1 labels')).toEqual(['100', '60', '']);
  expect(texts('fork 1 bound')).toEqual(['92.00', '91.00', '']);
  expect(texts('fork 3 labels')).toEqual(['', '60', '40']);
});

test('without the parent, totals are shown only among runs that lack the same beginning', () => {
  expect(compare([child, grandchild]).texts('labels')).toEqual(['500', '875']);
  const stranger = run('0', 100);
  expect(compare([stranger, child], [stranger, child, parent]).texts('labels')).toEqual(['500', '750']);
  const { texts, notes } = compare([stranger, child]);
  expect(texts('labels')).toEqual(['500', '']);
  expect(notes.join()).toContain('the run that it continues is gone');
});
