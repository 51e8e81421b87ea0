import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { derivedFiles } from '../../scripts/generate/derivedFiles';
import { parseOptions } from '../../src/options/options';

test('package.json and docs/options.md are current (if not, run `npm run manifest`)', () => {
  for (const [path, content] of derivedFiles()) expect(readFileSync(path, 'utf8').replaceAll('\r', '')).toBe(content);
});

test("the settings' defaults are the solver's, but for late enumeration", () => {
  const { properties } = manifest.contributes.configuration.find(({ title }) => title === 'Solver');
  const defaults = Object.entries(properties).map(([id, setting]) => [id.split('.')[2], setting.default]);
  expect(Object.fromEntries(defaults)).toEqual(parseOptions({ lateEnumeration: true }));
});

test('every menu entry names a declared command', () => {
  const { commands, menus } = manifest.contributes;
  const named = Object.values(menus).flatMap((entries) => entries.flatMap(({ command }) => command ?? []));
  expect(commands.map(({ command }) => command)).toEqual(expect.arrayContaining(named));
});
