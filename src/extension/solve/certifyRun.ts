import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import { makeCertificate } from '../../engine/certificate/makeCertificate';
import { verifyCertificate } from '../../engine/certificate/verifyCertificate';
import { certificatePath, journalPath } from '../../engine/companions';
import { parseOptions } from '../../options/options';
import { InputError } from '../../problem/inputError';
import type { RunResult } from '../../runs/records';
import { describeVerdict } from '../../sentences/verdict';
import { plainText } from '../notifications';
import type { Run } from '../runs/run';
import type { Workbench } from '../workbench';

/** Has the verifier check a run's result. A run that kept no steps of its proof is solved again, as a new run. */
export async function certifyRun(workbench: Workbench, run: Run): Promise<void> {
  const { runs, launcher, catalogue } = workbench;
  const { header, result } = await run.loaded();
  const { problem, options, source, part } = header;
  if (part) throw new InputError('A split run is certified as a whole, by cutscope resume DIR --certificate FILE.');
  if (!result) throw new InputError(`${catalogue.title(run.file)} has no result to certify yet.`);
  if (options.certify && existsSync(journalPath(run.file.fsPath))) return verifyHeld(workbench, run.file);

  const certifying = parseOptions({ ...options, certify: true, finish: 'branch', timeLimit: null });
  // With the solution at hand, only the proof is left to do.
  const initial = result.routes ?? undefined;
  const { file } = await launcher.launch({ problem, options: certifying, source, initial });
  await runs.using(file, async (again) => {
    await again.ended();
    if (again.state?.result && again.state.result.status !== 'failed') await verifyHeld(workbench, file);
  });
}

function verifyHeld({ runs, catalogue }: Workbench, file: vscode.Uri): Promise<void> {
  const title = plainText(`Certifying ${catalogue.title(file)}`);
  const shown = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  return runs.using(file, async (run) => {
    if (run.certification && run.certification.stage !== 'done') return;
    await vscode.window.withProgress(shown, async (_, token) => {
      const stopper = new AbortController();
      token.onCancellationRequested(() => stopper.abort());
      try {
        await verify(run, stopper.signal);
      } catch (error) {
        run.certify(undefined);
        if (!stopper.signal.aborted) throw error;
      }
    });
  });
}

async function verify(run: Run, signal: AbortSignal): Promise<void> {
  const { problem, options } = run.state!.header;
  const result: RunResult = run.state!.result!;
  const path = certificatePath(run.file.fsPath);
  // A resumption withdraws the certification, and this one must not come back.
  const tell: Run['certify'] = (next) => run.certification && run.certify(next);

  run.certify({ stage: 'writing' });
  const journals = [journalPath(run.file.fsPath)];
  const { complete } = await makeCertificate({ problem, options, result, journals, path }, signal);
  const verdict = await verifyCertificate(
    { problem, certificate: path, memoryLimit: options.memoryLimit },
    { signal, onProgress: ({ share }) => tell({ stage: 'verifying', share }) },
  );
  const lacking =
    verdict.valid && !complete ? "Steps of the run's proof are missing, so it shows less than the run. " : '';
  tell({ stage: 'done', verified: verdict.valid && complete, text: lacking + describeVerdict(verdict) });
}
