import * as vscode from 'vscode';
import { plainText } from '../notifications';
import type { Session } from './session';

const RESULT_SHOWN_MS = 30_000;
let itemsMade = 0;

/** Shows a comparison while it runs, and its outcome for a while. `command` leads back to its view. */
export class StatusItem {
  private item: vscode.StatusBarItem | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly command: (folder: string) => vscode.Command) {}

  update({ activity, runs, title, origin }: Session): void {
    if (origin.folder === null) return;
    if (activity === 'running') {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.item ??= vscode.window.createStatusBarItem(
        `cutscope.comparison.${itemsMade++}`,
        vscode.StatusBarAlignment.Left,
      );
    } else if (this.item) this.timer ??= setTimeout(() => this.dispose(), RESULT_SHOWN_MS);
    if (!this.item) return;
    const ended = runs.finished === runs.all ? 'check' : runs.failed > 0 ? 'error' : 'debug-stop';
    const text = `$(${activity === 'running' ? 'pulse' : ended}) ${plainText(title)}: ${runs.finished} of ${runs.all} finished`;
    if (text === this.item.text) return;
    const command = this.command(origin.folder);
    Object.assign(this.item, { name: 'CutScope Comparison', text, tooltip: command.title, command });
    this.item.show();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.item?.dispose();
    this.item = this.timer = undefined;
  }
}
