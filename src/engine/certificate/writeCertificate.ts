import { writeFile } from 'node:fs/promises';
import { InputError } from '../../problem/inputError';
import { assemble, type CertifiedRun } from '../../solver/certificate/assemble';
import { replaceFile } from '../outputFiles';
import { withJournals } from './journalFile';

export interface CertificateRequest extends CertifiedRun {
  /** Of the run, or of all its parts and of what they were split from. Oldest first; copies do no harm. */
  journals: string[];
  path: string;
}

export interface WrittenCertificate {
  /** What it claims; null if that is infeasibility. Only the verifier can say whether it holds. */
  lowerBound: number | null;
  /** False if the journals lack steps, so that it claims less than the run. */
  complete: boolean;
  bytes: number;
}

const CHUNK_LENGTH = 2 ** 20;

/** Throws an InputError if a journal cannot be read or the file cannot be written, and then leaves the old file whole. */
export function writeCertificate({ journals, path, ...run }: CertificateRequest): Promise<WrittenCertificate> {
  return withJournals(journals, async (entries) => {
    const { lowerBound, complete, lines } = assemble(run, entries);
    let bytes = 0;
    function* chunks(): Iterable<string> {
      let chunk = '';
      try {
        for (const line of lines) {
          chunk += `${JSON.stringify(line)}\n`;
          if (chunk.length < CHUNK_LENGTH && line.type !== 'end') continue;
          bytes += Buffer.byteLength(chunk);
          yield chunk;
          chunk = '';
        }
      } catch (error) {
        throw error instanceof SyntaxError ? new InputError("the steps of the run's proof are damaged") : error;
      }
    }
    await replaceFile(path, (draft) => writeFile(draft, chunks()));
    return { lowerBound: lowerBound === Infinity ? null : lowerBound, complete, bytes };
  });
}
