import * as vscode from 'vscode';
import type { RunResult } from '../../runs/records';
import { describeProgress, describeResult } from '../../runs/summary';
import { plainText } from '../notifications';
import type { Run } from '../runs/run';

const REFRESH_MS = 500;
const RESULT_SHOWN_MS = 30_000;

/** A tick is for a run that did what was asked of it. */
const ICONS: Record<RunResult['status'], string> = {
  optimal: 'check',
  cutoff: 'check',
  root: 'check',
  infeasible: 'circle-slash',
  'time-limit': 'watch',
  'memory-limit': 'warning',
  stopped: 'debug-stop',
  failed: 'error',
};

/** One item for each live run, which leads back to its dashboard and shows the result for a while. */
export function showInStatusBar(run: Run, name: string): void {
  const item = vscode.window.createStatusBarItem(`cutscope.run.${run.file.path}`, vscode.StatusBarAlignment.Left);
  item.name = 'CutScope Run';
  item.tooltip = 'Show the dashboard';
  item.command = { title: 'Show the dashboard', command: 'vscode.open', arguments: [run.file] };

  const refresh = (): void => {
    const { state, live } = run;
    if (!state) return item.hide();
    // Not a spinner: without a GPU, drawing one takes half a core from the solver for as long as it runs.
    const icon = live ? 'pulse' : ICONS[state.result?.status ?? 'failed'];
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
    setTimeout(() => item.dispose(), RESULT_SHOWN_MS);
  });
}
