import * as vscode from 'vscode';
import { z } from 'zod';
import type { StudyRequest, StudyState } from '../../../webview/study/messages';
import { callOnce } from '../../engine/engine';
import type { StudyJob } from '../../engine/jobs/study';
import type { Study, Verdict } from '../../polyhedra/types';
import { parseCutSelection } from '../../problem/cutSelection';
import { InputError } from '../../problem/inputError';
import { familyKey, parseUsefulMultipliers } from '../../problem/multipliers';
import { asSentence } from '../notifications';
import type { Services } from '../services';
import { solverSettings } from '../settings';
import { attachWebview } from '../webview';
import { Task } from './task';

const requestSchema: z.ZodType<StudyRequest> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ready') }),
  z.object({ type: z.literal('derive'), rows: z.int() }),
  z.object({ type: z.literal('judge'), vector: z.string() }),
  z.object({ type: z.literal('cancel'), work: z.enum(['study', 'verdict']) }),
  z.object({ type: z.literal('compare'), family: z.string() }),
  z.object({ type: z.literal('edit-setting') }),
]);

/** What the view saves for a reloaded window. A new panel starts with the paper's five rows. */
const questionsSchema = z.object({ rows: z.int(), vector: z.string() }).catch({ rows: 5, vector: '' });

export function attachStudy(services: Services, panel: vscode.WebviewPanel, saved?: unknown): void {
  let { rows, vector } = questionsSchema.parse(saved);
  let inUse = familiesInUse();
  const publish = (): void => void post({ rows, vector, inUse, study: tasks.study.work, verdict: tasks.verdict.work });
  const tasks = { study: new Task<Study>(services.log, publish), verdict: new Task<Verdict>(services.log, publish) };
  const derive = (): Promise<void> =>
    tasks.study.start((options) => callOnce<StudyJob, 'derive'>('study', 'derive', rows, options));
  const judge = (): Promise<void> =>
    tasks.verdict.start(async (options) => {
      // A typing error is answered at once, without starting an engine.
      parseUsefulMultipliers(vector);
      return callOnce<StudyJob, 'judge'>('study', 'judge', vector, options);
    });

  function onMessage(request: StudyRequest): unknown {
    switch (request.type) {
      case 'ready':
        return publish();
      case 'derive':
        rows = request.rows;
        return derive();
      case 'judge':
        vector = request.vector;
        return judge();
      case 'cancel':
        return tasks[request.work].cancel();
      case 'compare':
        return vscode.commands.executeCommand('cutscope.compare', { families: [request.family] });
      case 'edit-setting':
        return vscode.commands.executeCommand('workbench.action.openSettings', 'cutscope.solver.cuts');
    }
  }
  const post = attachWebview<StudyRequest, StudyState>(services, panel, {
    view: 'study',
    schema: requestSchema,
    onMessage,
  });

  const settingsListener = vscode.workspace.onDidChangeConfiguration((change) => {
    if (!change.affectsConfiguration('cutscope.solver')) return;
    inUse = familiesInUse();
    publish();
  });
  panel.onDidDispose(() => {
    settingsListener.dispose();
    for (const task of Object.values(tasks)) task.cancel();
  });

  void derive();
  if (vector !== '') void judge();
}

function familiesInUse(): StudyState['inUse'] {
  try {
    return { families: parseCutSelection(solverSettings().cuts).families.map(familyKey) };
  } catch (error) {
    if (error instanceof InputError) return { fault: asSentence(error.message) };
    throw error;
  }
}
