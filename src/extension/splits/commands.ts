import { basename } from 'node:path';
import * as vscode from 'vscode';
import { callOnce } from '../../engine/engine';
import type { SplitJob } from '../../engine/jobs/split';
import { readSplit } from '../../engine/split/folder';
import { solveParts } from '../../engine/split/solveParts';
import { asSentence, plainText, showInfo, showWarning } from '../notifications';
import type { Splits } from './splits';

/** Asks for a number of parts and a folder, and shares among them the open nodes of a run file or an earlier split. */
export async function askAndSplit(splits: Splits, from: string, name: string): Promise<void> {
  const parts = await vscode.window.showInputBox({
    title: `Split ${plainText(name)}`,
    prompt: 'How many parts? Each needs an open node.',
    value: '8',
    validateInput: (text) => (/^\s*[1-9]\d{0,5}\s*$/.test(text) ? null : 'Expected a whole number, 1 or more.'),
  });
  if (parts === undefined) return;
  const workspace = vscode.workspace.workspaceFolders?.[0].uri;
  const target = await vscode.window.showSaveDialog({
    title: 'A new folder for the parts',
    saveLabel: 'Split',
    defaultUri: workspace && vscode.Uri.joinPath(workspace, `${name.replace(/[^\p{L}\p{N}_.-]+/gu, '-')}-split`),
  });
  if (!target) return;

  const folder = target.fsPath;
  const { split, warnings } = await callOnce<SplitJob, 'split'>('split', 'split', {
    from,
    parts: Number(parts),
    folder,
  });
  await splits.remember(folder);
  const made = `${basename(folder)} has ${split.parts.length === 1 ? 'one part' : `${split.parts.length} parts`}.`;
  const next = 'Resume it in the Runs view, or write a job array with cutscope resume DIR --slurm.';
  void (warnings.length > 0 ? showWarning : showInfo)([made, ...warnings.map(asSentence), next].join(' '));
}

/** Solves the parts that are left, on this machine's cores. */
export function resumeSplit(splits: Splits, folder: string): Promise<void> {
  return splits.whileSolving(folder, async (signal) => {
    const { parts } = await callOnce<SplitJob, 'overview'>('split', 'overview', folder);
    const onWarning = (warning: string): void => void showWarning(asSentence(warning));
    const observer = { signal, onWarning, onEnd: () => splits.reload() };
    const setbacks = await solveParts(await readSplit(folder), parts, {}, observer);
    if (setbacks.length > 0) void showWarning(setbacks.map(({ reason }) => reason).join(' '));
  });
}
