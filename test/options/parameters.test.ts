import { expect, it } from 'vitest';
import { readSettings } from '../../src/options/namedSettings';
import { parseOptions } from '../../src/options/options';
import { parameterTable, resolveParameters } from '../../src/options/parameters';

it('settings name options and parameters alike, and the last of a name counts', () => {
  const options = parseOptions(
    readSettings(['time-limit=5', 'columns=7', 'fixing=false', 'columns=9'], { parameters: 'walks=4' }),
  );
  expect(options).toMatchObject({ timeLimit: 5, fixing: false });
  expect(resolveParameters(options.parameters)).toEqual({ ...resolveParameters(), walks: 4, columns: 9 });
});

it('a bad parameter is refused by name', () => {
  expect(() => parseOptions({ parameters: 'colums=3' })).toThrow('there is no parameter "colums"');
  expect(() => parseOptions({ parameters: 'columns=0.5' })).toThrow('columns must be a whole number from 1 to 5000');
  expect(() => parseOptions({ parameters: 'toString=1' })).toThrow('there is no parameter');
});

it('no parameter shares its name with an option or another, and every default is within its range', () => {
  const names = [...Object.keys(parseOptions({})), ...parameterTable().map(({ name }) => name)];
  expect(new Set(names).size).toBe(names.length);
  const written = parameterTable().map(({ name, default: usual }) => `${name}=${usual}`);
  expect(resolveParameters(written.join())).toEqual(resolveParameters());
});
