import { expect, test } from 'vitest';
import { changedOptions } from '../../src/options/changedOptions';
import { parseOptions } from '../../src/options/options';

const texts = (given: object, base?: Record<string, unknown>) =>
  changedOptions(parseOptions(given), base).map(({ text }) => text);

test('only what differs from the defaults is named', () => {
  expect(texts({ seed: 1 })).toEqual([]);
  expect(texts({ fixing: false, rootOnly: true, memory: 'arc', timeLimit: 60 })).toEqual([
    'time limit 60 s',
    'memory arc',
    'root only',
    'no fixing',
  ]);
});

test('a default is a change from a base that had another value', () => {
  expect(texts({ memory: 'arc' }, { memory: 'arc', timeLimit: 5 })).toEqual(['no time limit']);
});
