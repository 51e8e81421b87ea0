import * as vscode from 'vscode';
import { describeProgress, describeResult } from '../../sentences/summary';
import { plainText } from '../notifications';
import type { Run } from '../runs/run';
import { STATUS_ICONS } from '../runs/statusIcons';

const REFRESH_MS = 500;
const RESULT_SHOWN_MS = 30_000;

/** Only the latest result stays, or a few quick runs would fill the bar. */
let lastResult: vscode.StatusBarItem | undefined;

/** One item for each live run, which leads back to its dashboard and shows the result for a while. */
export function showInStatusBar(run: Run, name: string, title: string): void {
  const item = vscode.window.createStatusBarItem(`cutscope.run.${run.file.path}`, vscode.StatusBarAlignment.Left);
  item.name = 'CutScope Run';
  item.tooltip = `Show the dashboard of ${title}`;
  item.command = { title: 'Show the dashboard', command: 'cutscope.openRun', arguments: [run.file] };

  const refresh = (): void => {
    const { state, live } = run;
    if (!state) return item.hide();
    // Not a spinner: without a GPU, drawing one takes half a core from the solver for as long as it runs.
    const icon = live ? (state.paused ? 'debug-pause' : 'pulse') : STATUS_ICONS[state.result?.status ?? 'failed'];
    const text = state.result ? describeResult(state.result) : describeProgress(state);
    item.text = `$(${icon}) ${plainText(name)}: ${text}`;
    item.show();
  };
  const timer = setInterval(refresh, REFRESH_MS);
  refresh();
  const ending = run.onReset(() => {
    if (run.live) return;
    ending.dispose();
    clearInterval(timer);
    refresh();
    lastResult?.dispose();
    lastResult = item;
    setTimeout(() => item.dispose(), RESULT_SHOWN_MS);
  });
}
