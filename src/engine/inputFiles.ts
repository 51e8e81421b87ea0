import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { refuseHugeFile } from '../cvrplib/decode';
import { statedDimension } from '../cvrplib/dimension';
import { instanceNameOf, readInstance, type InstanceFile } from '../cvrplib/readInstance';
import { InputError } from '../problem/inputError';
import { decodeFile, decodeHead } from './compressed';
import { fileFault } from './fileFault';
import { refuseTooLargeToSolve } from './problemToSolve';

export const STANDARD_INPUT = '-';

/** The keys of an instance lie within this many bytes of its start. */
const HEAD_BYTES = 2 ** 16;

let standardInputTaken = false;

/** What messages call a file. */
export function inputName(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

/** Puts a file's name in front of the message of an InputError. */
export async function inFile<Result>(path: string, read: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    const prefix = `${inputName(path)}: `;
    if (error instanceof InputError && !error.message.includes(prefix)) error.message = prefix + error.message;
    throw error;
  }
}

/**
 * A user's text file or standard input, in whatever encoding, gzipped or not. Faults are InputErrors that name the file.
 * `onHead` gets the first lines of a long file, and may throw to stop the reading.
 */
export function readTextFile(path: string, onHead?: (text: string) => void): Promise<string> {
  return inFile(path, async () => {
    try {
      const chunks: Buffer[] = [];
      let size = 0;
      for await (const chunk of await open(path)) {
        chunks.push(chunk);
        if (size < HEAD_BYTES && size + chunk.length >= HEAD_BYTES) onHead?.(decodeHead(Buffer.concat(chunks)));
        refuseHugeFile((size += chunk.length));
      }
      return await decodeFile(Buffer.concat(chunks));
    } catch (error) {
      throw fileFault('read', inputName(path), error);
    }
  });
}

async function open(path: string): Promise<AsyncIterable<Buffer>> {
  if (path !== STANDARD_INPUT) {
    refuseHugeFile((await stat(path)).size);
    return createReadStream(path);
  }
  if (standardInputTaken) throw new InputError('only one of the files can be "-"');
  standardInputTaken = true;
  return process.stdin;
}

export function readInstanceFile(path: string): Promise<InstanceFile> {
  return inFile(path, async () => readInstance(await readTextFile(path), fallbackName(path)));
}

/** The same, but an instance that is too large to solve is refused on its DIMENSION alone. */
export function readInstanceToSolve(path: string): Promise<InstanceFile> {
  const refuseEarly = (text: string): void => refuseTooLargeToSolve('the instance', (statedDimension(text) ?? 1) - 1);
  return inFile(path, async () => {
    const text = await readTextFile(path, refuseEarly);
    // A gzipped matrix can be large although its file is short.
    if (text.length > HEAD_BYTES) refuseEarly(text.slice(0, HEAD_BYTES));
    return readInstance(text, fallbackName(path));
  });
}

function fallbackName(path: string): string | undefined {
  return path === STANDARD_INPUT ? undefined : instanceNameOf(basename(path));
}
