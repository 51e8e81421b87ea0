import type * as vscode from 'vscode';
import { z } from 'zod';

const KEY = 'runningComparisons';

/** Remembers which comparisons this window runs, since closing or reloading it ends them. */
export class Interruptions {
  /** The folders that were running when the window last ended. */
  readonly earlier: string[];
  private written = '';

  constructor(private readonly state: vscode.Memento) {
    this.earlier = z.array(z.string()).catch([]).parse(state.get(KEY));
    if (this.earlier.length > 0) this.record([]);
  }

  record(running: string[]): void {
    if (this.written === JSON.stringify(running)) return;
    this.written = JSON.stringify(running);
    void this.state.update(KEY, running);
  }
}
