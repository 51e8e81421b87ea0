import { expect, test } from 'vitest';
import { sourcePath } from '../../src/engine/sourcePath';

const familiar = ['C:\\Users\\ann\\run.vrprun', '\\\\Lab\\work'];

test.each([
  '/data/a.vrp',
  'D:\\a.vrp',
  '\\\\?\\D:\\a.vrp',
  '\\\\lab\\sets\\a.vrp',
  '//LAB/work/a.vrp',
  '\\\\?\\UNC\\lab\\work\\a.vrp',
])('%s is on this machine or on a server in use, and is taken', (source) => {
  expect(sourcePath(source, familiar)).toBe(source);
});

test.each([
  '\\\\other\\work\\a.vrp',
  '/\\other/a.vrp',
  '\\\\lab.other\\a.vrp',
  '\\\\?\\UNC\\other\\a.vrp',
  '\\\\.\\pipe\\a',
  'file://other/work/a.vrp',
  'file:////other/work/a.vrp',
  null,
])('%s is left alone', (source) => {
  expect(sourcePath(source, familiar)).toBeNull();
});
