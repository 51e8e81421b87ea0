import * as vscode from 'vscode';
import { Run } from './run';

/** The runs of this window. Each lasts as long as a solve or a dashboard holds it. */
export class Runs implements vscode.Disposable {
  private readonly held = new Map<string, { run: Run; holders: number }>();
  /** The run of the dashboard that has the focus. */
  focused?: Run;
  private readonly changed = new vscode.EventEmitter<void>();
  /** A run was read, started, paused, ended or released. */
  readonly onDidChange = this.changed.event;

  hold(file: vscode.Uri): Run {
    const entry = this.held.get(file.toString()) ?? { run: this.watched(new Run(file)), holders: 0 };
    this.held.set(file.toString(), entry);
    entry.holders++;
    return entry.run;
  }

  /** Lends a run that has been read, whether or not it is open. */
  async using<Result>(file: vscode.Uri, use: (run: Run) => Result | Promise<Result>): Promise<Result> {
    const run = this.hold(file);
    try {
      run.follow();
      await run.loaded();
      return await use(run);
    } finally {
      this.release(run);
    }
  }

  release(run: Run): void {
    const entry = this.held.get(run.file.toString());
    if (!entry || --entry.holders > 0) return;
    this.held.delete(run.file.toString());
    run.dispose();
    this.changed.fire();
  }

  find(file: vscode.Uri): Run | undefined {
    return this.held.get(file.toString())?.run;
  }

  all(): Run[] {
    return [...this.held.values()].map(({ run }) => run);
  }

  live(): Run[] {
    return this.all().filter((run) => run.live);
  }

  dispose(): void {
    for (const run of this.all()) run.dispose();
    this.held.clear();
    this.changed.dispose();
  }

  private watched(run: Run): Run {
    run.onReset(() => this.changed.fire());
    run.onEvents((events) => events.some(({ type }) => type === 'pause') && this.changed.fire());
    return run;
  }
}
