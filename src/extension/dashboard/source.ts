import { existsSync } from 'node:fs';
import { win32 } from 'node:path';
import * as vscode from 'vscode';
import { sourcePath } from '../../engine/sourcePath';
import { InputError } from '../../problem/inputError';
import { fileName, loadInstance, revealLine } from '../instances';
import type { Run } from '../runs/run';

/** The .vrp file of a run: where the header says, or else beside the run file, as after a copy from a cluster. */
export function sourceOf(run: Run): vscode.Uri | undefined {
  const source = run.state?.header.source;
  if (!source) return undefined;
  const open = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === source);
  if (open) return open.uri;
  // Windows' rules take both kinds of slash for separators.
  const beside = vscode.Uri.joinPath(run.file, '..', win32.basename(source));
  const { workspaceFolders = [], textDocuments } = vscode.workspace;
  const inUse = [run.file, ...[...workspaceFolders, ...textDocuments].map(({ uri }) => uri)];
  const familiar = inUse.filter(({ scheme }) => scheme === 'file').map(({ fsPath }) => fsPath);
  const named = sourcePath(source, familiar);
  return [...(named === null ? [] : [vscode.Uri.file(named)]), beside].find((uri) => existsSync(uri.fsPath));
}

export async function revealCustomer(run: Run, customer: number): Promise<void> {
  const source = sourceOf(run);
  if (!source) throw new InputError('The .vrp file of this run was not found. Put it beside the run file.');
  const node = run.state?.header.problem.instance.nodeIds[customer];
  // The file may have been edited since the run, so the node is looked up by its id.
  const { instance, nodeLines } = await loadInstance(source);
  const line = nodeLines[instance.nodeIds.findIndex((id) => id === node)];
  if (line === undefined) throw new InputError(`${fileName(source)} no longer has node ${node}.`);
  await revealLine(source, line);
}
