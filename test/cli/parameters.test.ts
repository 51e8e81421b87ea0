import { expect, test } from 'vitest';
import { resolveParameters } from '../../src/options/parameters';
import { commandLine } from '../support/cli';

const { cutscope, json } = commandLine(__dirname);

test('every parameter is listed with its default and its range', async () => {
  const listed = await json('parameters');
  expect(Object.fromEntries(listed.map(({ name, default: usual }) => [name, usual]))).toEqual(resolveParameters());
  expect((await cutscope('parameters')).stdout).toMatch(/^columns +110 +1 to 5000 +Routes let into the LP/m);
});
