import { closeSync, ftruncateSync, openSync, writeFileSync } from 'node:fs';
import type { RunEvent } from '../runs/events';
import type { RunHeader } from '../runs/header';
import { formatLine } from '../runs/runLines';
import { fileFault } from './fileFault';

/** Appends line by line without a buffer, so that whatever ends the process, the run so far is in the file. */
export class RunFileWriter {
  private readonly descriptor: number;

  /** Keeps the first `bytes` of the file, which are so many whole `lines`. Faults are InputErrors, here and in `write`. */
  constructor(
    private readonly path: string,
    public bytes = 0,
    public lines = 0,
  ) {
    try {
      this.descriptor = openSync(path, bytes === 0 ? 'w' : 'r+');
      if (bytes > 0) {
        // Windows cannot truncate through a descriptor that appends.
        ftruncateSync(this.descriptor, bytes);
        closeSync(this.descriptor);
        this.descriptor = openSync(path, 'a');
      }
    } catch (error) {
      throw fileFault('write', path, error);
    }
  }

  write(record: RunHeader | RunEvent): void {
    this.writeLine(formatLine(record));
  }

  writeLine(text: string): void {
    const line = Buffer.from(text);
    try {
      writeFileSync(this.descriptor, line);
    } catch (error) {
      throw fileFault('write', this.path, error);
    }
    this.bytes += line.length;
    this.lines++;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
