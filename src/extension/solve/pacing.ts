import * as vscode from 'vscode';
import { describeProgress } from '../../sentences/summary';
import { plainText } from '../notifications';
import type { Run } from '../runs/run';
import type { Workbench } from '../workbench';

interface Control {
  command: string;
  verb: string;
  appliesTo(run: Run): boolean;
  apply(run: Run): void;
}

const isPaused = (run: Run): boolean => run.state?.paused ?? false;

const CONTROLS: Control[] = [
  { command: 'cutscope.stop', verb: 'stop', appliesTo: () => true, apply: (run) => run.stop() },
  { command: 'cutscope.pause', verb: 'pause', appliesTo: (run) => !isPaused(run), apply: (run) => run.pace('pause') },
  { command: 'cutscope.step', verb: 'step', appliesTo: isPaused, apply: (run) => run.pace('step') },
  { command: 'cutscope.go', verb: 'resume', appliesTo: isPaused, apply: (run) => run.pace('go') },
];

/** The palette's commands for live runs. They act on the dashboard that has the focus, or else ask which is meant. */
export function registerPacing({ services, runs, catalogue }: Workbench): void {
  async function choose({ verb, appliesTo }: Control): Promise<Run[]> {
    const live = runs.live().filter(appliesTo);
    if (runs.focused && live.includes(runs.focused)) return [runs.focused];
    if (live.length <= 1) return live;
    const choices = live.map((run) => ({
      label: plainText(catalogue.title(run.file)),
      description: run.state && describeProgress(run.state),
      chosen: [run],
    }));
    const all = { label: 'All runs', chosen: live };
    const choice = await vscode.window.showQuickPick([...choices, all], { placeHolder: `The run to ${verb}` });
    return choice?.chosen ?? [];
  }

  for (const control of CONTROLS) {
    services.command(control.command, async () => (await choose(control)).forEach(control.apply));
  }
  runs.onDidChange(() => {
    const live = runs.live();
    const paused = live.filter(isPaused).length;
    const keys = { solving: live.length > 0, paused: paused > 0, unpaused: paused < live.length };
    for (const [key, value] of Object.entries(keys)) {
      void vscode.commands.executeCommand('setContext', `cutscope.${key}`, value);
    }
  });
}
