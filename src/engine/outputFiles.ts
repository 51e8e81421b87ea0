import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { access, chmod, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../problem/inputError';
import { fileFault } from './fileFault';

function draftBeside(path: string): string {
  return join(dirname(path), `.${randomUUID()}.tmp`);
}

/**
 * Throws an InputError now rather than after an hour's solve, and leaves nothing behind. It has to try: on Windows,
 * `access` calls every folder writable, and misses that another program holds a file.
 */
export async function assertWritable(path: string): Promise<void> {
  try {
    const existing = await stat(path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    if (existing?.isDirectory()) throw new InputError(`cannot write ${path}: it is a folder`);
    // To open and close a pipe would end its reader.
    if (existing && !existing.isFile()) return await access(path, constants.W_OK);
    if (existing) return await (await open(path, constants.O_WRONLY)).close();
    const probe = draftBeside(path);
    await (await open(probe, 'wx')).close();
    await rm(probe, { force: true });
  } catch (error) {
    throw fileFault('write', path, error);
  }
}

/** Has `write` make a draft beside the file and then swaps it in, so that a failed write leaves the old file whole. */
export async function replaceFile(path: string, write: (draft: string) => Promise<void>): Promise<void> {
  await assertWritable(path);
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const draft = draftBeside(target);
  try {
    // A device or a pipe is written to, never replaced.
    if (existing && !existing.isFile()) return await write(path);
    await write(draft);
    if (existing) await chmod(draft, existing.mode);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw fileFault('write', path, error);
  }
}
