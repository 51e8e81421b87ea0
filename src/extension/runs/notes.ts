// What is known of a stored run without reading it. It lies beside the run file, and goes with it.
import { readFile, writeFile } from 'node:fs/promises';
import { z } from 'zod';
import { replaceFile } from '../../engine/outputFiles';
import { parseJson } from '../../runs/runParser';
import { digestSchema } from './digest';

const noteSchema = z.object({
  format: z.literal(1),
  /** Counts the runs of one file name, from 1. */
  number: z.int().nullable(),
  name: z.string().nullable(),
  pinned: z.boolean(),
  /** Made when the run file had this many bytes. It can be made again, so a fault here must not cost the pin. */
  known: z.object({ bytes: z.number(), digest: digestSchema }).nullable().catch(null),
});
export type Note = z.infer<typeof noteSchema>;

const BLANK: Note = { format: 1, number: null, name: null, pinned: false, known: null };
const notePath = (runFile: string): string => `${runFile}.note.json`;

export async function readNote(runFile: string): Promise<Note> {
  const text = await readFile(notePath(runFile), 'utf8').catch(() => '');
  return noteSchema.safeParse(parseJson(text)).data ?? BLANK;
}

export async function changeNote(runFile: string, change: Partial<Note>): Promise<Note> {
  const note = { ...(await readNote(runFile)), ...change };
  await replaceFile(notePath(runFile), (draft) => writeFile(draft, `${JSON.stringify(note)}\n`));
  return note;
}
