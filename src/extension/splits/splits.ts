import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import { callOnce } from '../../engine/engine';
import type { SplitJob, SplitOverview } from '../../engine/jobs/split';
import { partFile, SPLIT_FILE } from '../../engine/split/folder';

export interface SplitEntry {
  folder: string;
  /** Null if the folder cannot be read, and then `fault` says why. */
  overview: SplitOverview | null;
  fault: string | null;
  /** This window is solving its parts. */
  live: boolean;
}

const REMEMBERED = 'cutscope.splits';
const MOST_FOUND = 100;

/** Changes when a task starts, ends or writes a checkpoint, and when a part is lost. */
const stampOf = (folder: string): Promise<number> =>
  stat(dirname(partFile(folder, 0))).then(
    ({ mtimeMs }) => mtimeMs,
    () => 0,
  );

/** The split runs in the workspace, and those that were made from this workspace elsewhere. */
export class Splits {
  private known: Omit<SplitEntry, 'live'>[] = [];
  private readonly stamps = new Map<string, number>();
  private reading?: Promise<void>;
  private readonly solving = new Map<string, AbortController>();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  constructor(private readonly memory: vscode.Memento) {}

  entries(): SplitEntry[] {
    return this.known.map((entry) => ({ ...entry, live: this.solving.has(entry.folder) }));
  }

  async remember(folder: string): Promise<void> {
    await this.memory.update(REMEMBERED, [...this.remembered(), folder]);
    await this.reloadAfterChange();
  }

  /** Joins a reading that is under way, since one of many large parts takes a while. */
  reload(): Promise<void> {
    return (this.reading ??= this.read().finally(() => (this.reading = undefined)));
  }

  /** Follows tasks on other machines, whose writes no file watcher sees. */
  async reloadIfActive(): Promise<void> {
    for (const { folder, live, overview } of this.entries()) {
      const running = live || overview?.parts.some(({ state }) => state === 'running');
      if (running || (await stampOf(folder)) !== this.stamps.get(folder)) return this.reload();
    }
  }

  /** Does nothing if this window is solving the folder already. */
  async whileSolving(folder: string, solve: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (this.solving.has(folder)) return;
    const stopper = new AbortController();
    this.solving.set(folder, stopper);
    this.changed.fire();
    try {
      await solve(stopper.signal);
    } finally {
      this.solving.delete(folder);
      await this.reloadAfterChange();
    }
  }

  stop(folder: string): void {
    this.solving.get(folder)?.abort();
  }

  dispose(): void {
    for (const stopper of this.solving.values()) stopper.abort();
  }

  private async reloadAfterChange(): Promise<void> {
    await this.reading;
    await this.reload();
  }

  private remembered(): string[] {
    return this.memory.get<string[]>(REMEMBERED, []).filter((folder) => existsSync(join(folder, SPLIT_FILE)));
  }

  private async read(): Promise<void> {
    const plans = await vscode.workspace.findFiles(`**/${SPLIT_FILE}`, '**/node_modules/**', MOST_FOUND);
    // Other programs use that name too.
    const found = plans.map(({ fsPath }) => dirname(fsPath)).filter((folder) => existsSync(join(folder, 'start')));
    const known: typeof this.known = [];
    for (const folder of new Set([...found, ...this.remembered()])) {
      this.stamps.set(folder, await stampOf(folder));
      known.push(
        await callOnce<SplitJob, 'overview'>('split', 'overview', folder).then(
          (overview) => ({ folder, overview, fault: null }),
          (error: Error) => ({ folder, overview: null, fault: error.message }),
        ),
      );
    }
    this.known = known;
    this.changed.fire();
  }
}
