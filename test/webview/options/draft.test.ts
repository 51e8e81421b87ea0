import { expect, test } from 'vitest';
import { optionsSchema, parseOptions } from '../../../src/options/options';
import { readDraft, toDraft } from '../../../webview/options/draft';
import { groupsWithout } from '../../../webview/options/groups';
import { PARAMETERS, readParameters, toParameterDraft } from '../../../webview/options/parameterDraft';
import { PRESETS } from '../../../webview/options/presets';

const typed = (entries) => readDraft({ ...toDraft(parseOptions({})), ...entries });
const offered = (hidden) => groupsWithout(hidden).flatMap(({ options }) => options.map(({ name }) => name));

test('the form offers every option once, but for those that are hidden', () => {
  expect(offered([]).sort()).toEqual(Object.keys(optionsSchema.shape).sort());
  expect(groupsWithout(['fleet', 'distances']).map(({ title }) => title)).not.toContain('Problem');
});

test('options come back from the form as they went in', () => {
  for (const given of [{ timeLimit: 0.5, cutoff: 0, fleet: '7', seed: 0 }, ...PRESETS.map(({ options }) => options)]) {
    expect(readDraft(toDraft(parseOptions(given)))).toEqual({ options: parseOptions(given), faults: {} });
  }
  expect(typed({ seed: ' ', cuts: '', timeLimit: ' 1e2 ' }).options).toEqual(parseOptions({ timeLimit: 100 }));
});

test('each faulty entry has a sentence of its own', () => {
  expect(typed({ timeLimit: '0', cutoff: '1,5', ngSize: '2.5', fleet: 'many' }).faults).toEqual({
    timeLimit: 'It must be more than 0, not 0; for no limit, leave it empty.',
    cutoff: 'It must be a number, not "1,5".',
    ngSize: 'It must be a whole number, not 2.5.',
    fleet: 'The fleet must be auto, free, K or max:K with K at least 1, not "many".',
  });
});

test('tuning parameters keep their text until one is changed, and then only those that differ are written', () => {
  const original = 'walks=77, columns=33';
  const read = (entries) => readParameters({ ...toParameterDraft(original), ...entries }, original);
  expect(read({ walks: '77.0' })).toEqual({ text: original, faults: {} });
  expect(read({ walks: '' })).toEqual({ text: 'columns=33', faults: {} });
  expect(read({ refix: '0,5' }).faults).toEqual({ refix: 'It must be a number from 0 to 1, not "0,5".' });
  expect(PARAMETERS.filter(({ name }) => name in optionsSchema.shape)).toEqual([]);
});
