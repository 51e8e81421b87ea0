import { posix } from 'node:path';
import * as vscode from 'vscode';
import { decodeText, refuseHugeFile } from '../cvrplib/decode';
import { readInstance, type InstanceFile } from '../cvrplib/readInstance';
import { callOnce } from '../engine/engine';
import { inFile } from '../engine/inputFiles';
import type { ReadJob } from '../engine/jobs/read';
import { InputError } from '../problem/inputError';
import { filesColumn } from './viewsGroup';

/** A longer file is read in an engine process, so that the extension host stays responsive. */
const READ_IN_PLACE = 20_000;

export function fileName(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

/** The file that a command is meant for. The editor title's button sometimes passes no Uri. */
export function targetUri(argument: unknown): vscode.Uri {
  if (argument instanceof vscode.Uri) return argument;
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputText) return input.uri;
  const visible = vscode.window.visibleTextEditors.find(({ document }) => document.languageId === 'cvrplib');
  if (visible) return visible.document.uri;
  throw new InputError('Open a .vrp file first.');
}

/** Reads an instance as the user sees it, with unsaved edits. Throws an InputError that names the file and line. */
export function loadInstance(uri: vscode.Uri): Promise<InstanceFile> {
  return inFile(fileName(uri), async () => {
    const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri.toString());
    // A saved file is read from its bytes, since the editor may have taken it for another encoding.
    if (document && (document.isDirty || uri.scheme !== 'file')) return readText(document.getText(), uri);
    const { size } = await vscode.workspace.fs.stat(uri);
    refuseHugeFile(size);
    if (size > READ_IN_PLACE && uri.scheme === 'file') {
      return callOnce<ReadJob, 'instanceFile'>('read', 'instanceFile', uri.fsPath);
    }
    return readText(decodeText(await vscode.workspace.fs.readFile(uri)), uri);
  });
}

async function readText(text: string, uri: vscode.Uri): Promise<InstanceFile> {
  const { name } = posix.parse(uri.path);
  if (text.length <= READ_IN_PLACE) return readInstance(text, name);
  return callOnce<ReadJob, 'instanceText'>('read', 'instanceText', { text, name });
}

/** Shows a line (from 1) of a file, in the editor that has it open if there is one. */
export async function revealLine(uri: vscode.Uri, line: number): Promise<void> {
  const holder = vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === uri.toString()),
  );
  const document = await vscode.workspace.openTextDocument(uri);
  await vscode.window.showTextDocument(document, {
    viewColumn: holder?.viewColumn ?? filesColumn(),
    selection: document.lineAt(Math.min(line, document.lineCount) - 1).range,
  });
}
