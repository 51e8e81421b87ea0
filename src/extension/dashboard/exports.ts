import { existsSync } from 'node:fs';
import { copyFile, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { posix } from 'node:path';
import * as vscode from 'vscode';
import { writeSolution } from '../../cvrplib/writeSolution';
import { certificatePath, COMPANIONS, copyRun } from '../../engine/companions';
import { replaceFile } from '../../engine/outputFiles';
import { InputError } from '../../problem/inputError';
import { fileName } from '../instances';
import { showInfo } from '../notifications';
import type { Run } from '../runs/run';
import { sourceOf } from './source';

/** The dialog asks before it lets the user choose an existing file. */
async function chooseFile(run: Run, kind: string, suffix: string): Promise<vscode.Uri | undefined> {
  const source = sourceOf(run);
  const workspace = vscode.workspace.workspaceFolders?.[0].uri ?? vscode.Uri.file(homedir());
  const folder = source?.scheme === 'file' ? vscode.Uri.joinPath(source, '..') : workspace;
  const defaultUri = vscode.Uri.joinPath(folder, `${posix.parse(run.file.path).name}.${suffix}`);
  return vscode.window.showSaveDialog({ title: `Save ${kind}`, defaultUri, filters: { [kind]: [suffix] } });
}

export async function exportSolution(run: Run): Promise<void> {
  if (!run.state?.best) throw new InputError('This run has no solution to export.');
  const target = await chooseFile(run, 'Solution', 'sol');
  if (!target) return;
  const text = writeSolution(run.state.best);
  // A remote window can also save to the user's own machine, which only VS Code can reach.
  if (target.scheme === 'file') await replaceFile(target.fsPath, (draft) => writeFile(draft, text));
  else await vscode.workspace.fs.writeFile(target, Buffer.from(text));
  void showInfo(`Saved ${fileName(target)}.`, 'Open').then((open) => open && vscode.window.showTextDocument(target));
}

export async function saveRun(run: Run): Promise<void> {
  const target = await chooseFile(run, 'Run', 'vrprun');
  if (!target || target.toString() === run.file.toString()) return;
  const extent = run.live ? ' with the run so far' : '';
  if (target.scheme === 'file') await copyRun(run.file.fsPath, target.fsPath);
  else {
    for (const pathOf of [...COMPANIONS, (path: string): string => path]) {
      const [from, to] = [run.file, target].map((uri) => uri.with({ path: pathOf(uri.path) }));
      if (existsSync(from.fsPath)) await vscode.workspace.fs.copy(from, to, { overwrite: true });
    }
  }
  void showInfo(`Saved ${fileName(target)}${extent}.`);
}

export async function saveCertificate(run: Run): Promise<void> {
  const target = await chooseFile(run, 'Certificate', 'certificate');
  const written = certificatePath(run.file.fsPath);
  if (!target || target.fsPath === written) return;
  if (target.scheme === 'file') await replaceFile(target.fsPath, (draft) => copyFile(written, draft));
  else await vscode.workspace.fs.copy(vscode.Uri.file(written), target, { overwrite: true });
  void showInfo(`Saved ${fileName(target)}. Anyone can check it with cutscope verify and the instance file.`);
}
