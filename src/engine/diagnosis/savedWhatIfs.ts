// What-ifs are kept beside their run, one JSON line each. docs/inspector.md describes the file.
import { appendFile, readFile, rm } from 'node:fs/promises';
import { z } from 'zod';
import { findingSchema, type Finding } from '../../runs/diagnosis';
import type { RunHeader } from '../../runs/header';
import { parseJson } from '../../runs/runParser';
import { VERSION } from '../installation';

const FORMAT = 1;

export interface RunOnDisk {
  path: string;
  header: Pick<RunHeader, 'startedAt'>;
}

const fileOf = ({ path }: RunOnDisk): string => `${path}.whatifs`;

/** Oldest first. Counts of another version's pricing are left out, and so are those of an earlier run at this path. */
export async function savedWhatIfs(run: RunOnDisk): Promise<Finding[]> {
  const stamp = z.object({
    format: z.literal(FORMAT),
    version: z.literal(VERSION),
    run: z.literal(run.header.startedAt),
  });
  const lines = (await readFile(fileOf(run), 'utf8').catch(() => '')).split('\n').map((line) => parseJson(line));
  return lines.flatMap((line) => (stamp.safeParse(line).success && findingSchema.safeParse(line).data) || []);
}

/** Beside a run that cannot be written to, what-ifs last as long as its dashboard. */
export async function saveWhatIf(run: RunOnDisk, finding: Finding): Promise<void> {
  const line = JSON.stringify({ format: FORMAT, version: VERSION, run: run.header.startedAt, ...finding });
  // The line break comes first, so that a line that was cut short spoils no other.
  await appendFile(fileOf(run), `\n${line}`).catch(() => {});
}

/** A resumed run does again the rounds that came after its checkpoint, and they may turn out otherwise. */
export async function forgetWhatIfsAfter(run: RunOnDisk, round: number): Promise<void> {
  const findings = await savedWhatIfs(run);
  if (findings.every((finding) => finding.round <= round)) return;
  await rm(fileOf(run), { force: true });
  for (const finding of findings) if (finding.round <= round) await saveWhatIf(run, finding);
}
