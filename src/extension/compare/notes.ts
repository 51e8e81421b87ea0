// What the list of comparisons knows of a stored one without reading its runs. It lies beside the folder, so that
// renaming or pinning does not make the comparison look newer.
import { readFile, rm } from 'node:fs/promises';
import { z } from 'zod';
import { writeText } from '../../engine/comparison/folder';
import { parseJson } from '../../runs/runParser';

const noteSchema = z.object({
  format: z.literal(1),
  name: z.string().nullable(),
  pinned: z.boolean(),
  /** When it last stopped running. */
  runs: z.object({ all: z.int(), finished: z.int(), failed: z.int() }).nullable(),
});
export type Note = z.infer<typeof noteSchema>;

const BLANK: Note = { format: 1, name: null, pinned: false, runs: null };
const notePath = (folder: string): string => `${folder}.json`;

export async function readNote(folder: string): Promise<Note> {
  const text = await readFile(notePath(folder), 'utf8').catch(() => '');
  return noteSchema.safeParse(parseJson(text)).data ?? BLANK;
}

let writing = Promise.resolve();

/** One change at a time, so that a run that ends does not undo a pin. */
export function changeNote(folder: string, change: Partial<Note>): Promise<void> {
  const write = async (): Promise<void> =>
    writeText(notePath(folder), `${JSON.stringify({ ...(await readNote(folder)), ...change })}\n`);
  return (writing = writing.then(write, write));
}

export function deleteNote(folder: string): Promise<void> {
  return rm(notePath(folder), { force: true });
}
