import { existsSync } from 'node:fs';
import { win32 } from 'node:path';
import * as vscode from 'vscode';
import { InputError } from '../../problem/inputError';
import type { Run } from '../runs/run';
import type { Workbench } from '../workbench';

/** Shows the round that a run was continued from. The parent is where the header says, or else beside the child. */
export async function openParent({ services, runs }: Workbench, child: Run): Promise<void> {
  const { parent } = (await child.loaded()).header;
  if (!parent) throw new InputError('This run was not continued from another.');
  const places = [vscode.Uri.file(parent.file), vscode.Uri.joinPath(child.file, '..', win32.basename(parent.file))];
  for (const file of places) {
    // A run file from elsewhere must not make us call on another host's share.
    if (file.authority !== child.file.authority || !existsSync(file.fsPath)) continue;
    const opened = await runs.using(file, async ({ state }) => {
      // Another run may have been written to that file since.
      if (state?.header.startedAt !== parent.startedAt) return false;
      await services.openRun(file, { round: parent.round });
      return true;
    });
    if (opened) return;
  }
  throw new InputError('The run that this one was continued from has been deleted, replaced or moved.');
}
