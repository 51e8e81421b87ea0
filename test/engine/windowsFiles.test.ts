// Windows as libuv shows it: `access` ignores permissions and sharing, which only opening a file brings out.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { assertWritable } from '../../src/engine/outputFiles';
import { scratchFolder } from '../support/scratch';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const open = (path, flags) => {
    const code = /[\\/](EPERM|EBUSY)\b/.exec(path)?.[1];
    return code ? Promise.reject(Object.assign(new Error(code), { code })) : real.open(path, flags);
  };
  return { ...real, open, access: async () => {} };
});

const scratch = scratchFolder();

test('a folder that cannot be written, or a file that a spreadsheet holds, is refused beforehand', async () => {
  mkdirSync(scratch('EPERM'));
  writeFileSync(scratch('EBUSY.csv'), '');
  await expect(assertWritable(scratch('EPERM', 'a.sol'))).rejects.toThrow(/a\.sol: permission is denied/);
  await expect(assertWritable(scratch('EBUSY.csv'))).rejects.toThrow(/another program is using it/);
});

test('trying leaves nothing behind', async () => {
  mkdirSync(scratch('free'));
  await assertWritable(scratch('free', 'a.sol'));
  expect(readdirSync(scratch('free'))).toEqual([]);
});
