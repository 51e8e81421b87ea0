// A journal has one line for each entry: its head, a tab and its body. It is only ever appended to.
import { randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { InputError } from '../../problem/inputError';
import type { Entry, Head, Journal } from '../../solver/certificate/journal';
import { fileFault } from '../fileFault';
import { fileLines } from '../fileLines';

const FIRST_LINE = JSON.stringify({ kind: 'journal', format: 1 });
const TAB = 9;
/** A line that a kill has torn lacks this, even if a later run ends it. */
const LAST_CHARACTER = ';';

/** Throws an InputError if the file cannot be opened. After a later fault, `onFault` is told and nothing more is written. */
export function openJournal(
  path: string,
  mode: 'new' | 'continued',
  onFault: (fault: string) => void,
): Journal & { close(): void } {
  let descriptor: number | null;
  try {
    descriptor = openSync(path, mode === 'new' ? 'w' : 'a');
    writeFileSync(descriptor, `${mode === 'new' ? '' : '\n'}${FIRST_LINE}\n`);
  } catch (error) {
    throw fileFault('write', path, error);
  }
  const close = (): void => {
    if (descriptor !== null) closeSync(descriptor);
    descriptor = null;
  };
  const append = (head: Head, body = ''): void => {
    try {
      if (descriptor !== null) writeFileSync(descriptor, `${JSON.stringify(head)}\t${body}${LAST_CHARACTER}\n`);
    } catch (error) {
      close();
      onFault(fileFault('write', path, error).message);
    }
  };
  return { name: randomBytes(6).toString('base64url'), append, close };
}

/** Lends the journals' whole entries to `use`. Their bodies stay on disk until they are asked for. */
export async function withJournals<Result>(
  paths: string[],
  use: (entries: Entry[]) => Promise<Result>,
): Promise<Result> {
  const entries: Entry[] = [];
  // A split run can have more journals than a process may hold open.
  let open: { path: string; descriptor: number } | undefined;
  const read = (path: string, start: number, length: number): string => {
    if (open?.path !== path) {
      const previous = open;
      open = { path, descriptor: openSync(path, 'r') };
      if (previous) closeSync(previous.descriptor);
    }
    const bytes = Buffer.allocUnsafe(length);
    return bytes.toString('utf8', 0, readSync(open.descriptor, bytes, 0, length, start));
  };
  for (const path of paths) {
    for await (const { bytes, offset } of fileLines(path)) {
      const tab = bytes.indexOf(TAB);
      const head =
        tab > 0 && bytes.at(-1) === LAST_CHARACTER.charCodeAt(0) && parseHead(bytes.toString('utf8', 0, tab));
      const length = bytes.length - tab - 2;
      if (head) entries.push({ head, body: () => read(path, offset + tab + 1, length) });
    }
  }
  try {
    return await use(entries);
  } finally {
    if (open) closeSync(open.descriptor);
  }
}

function parseHead(text: string): Head | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export function noSteps(): InputError {
  return new InputError(
    'the run has not kept the steps of its proof, so it can have no certificate: solve anew with --certify',
  );
}
