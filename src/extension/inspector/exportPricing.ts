import { writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { parse } from 'node:path';
import * as vscode from 'vscode';
import { callOnce } from '../../engine/engine';
import type { DiagnosisJob } from '../../engine/jobs/diagnosis';
import { replaceFile } from '../../engine/outputFiles';
import { fileName } from '../instances';
import { showInfo } from '../notifications';

export async function exportPricing(path: string, round: number): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0].uri ?? vscode.Uri.file(homedir());
  const defaultUri = vscode.Uri.joinPath(folder, `${parse(path).name}-round-${round}.pricing.json`);
  const target = await vscode.window.showSaveDialog({
    title: 'Export Pricing Problem',
    defaultUri,
    filters: { JSON: ['json'] },
  });
  if (!target) return;
  const cancel = new AbortController();
  const text = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: `Pricing round ${round} again`, cancellable: true },
    (_, token) => {
      token.onCancellationRequested(() => cancel.abort());
      return callOnce<DiagnosisJob, 'pricingText'>('diagnosis', 'pricingText', { path, round }, cancel).catch(
        (error) => {
          if (!cancel.signal.aborted) throw error;
        },
      );
    },
  );
  if (!text) return;
  // A remote window can also save to the user's own machine, which only VS Code can reach.
  if (target.scheme === 'file') await replaceFile(target.fsPath, (draft) => writeFile(draft, text));
  else await vscode.workspace.fs.writeFile(target, Buffer.from(text));
  void showInfo(`Saved ${fileName(target)}.`);
}
