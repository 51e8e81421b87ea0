import * as vscode from 'vscode';
import { openView } from '../openView';
import type { Services } from '../services';
import { attachStudy } from './panel';

const VIEW_TYPE = 'cutscope.multiplierStudy';

/** The study depends on no file, so a window has at most one. */
export function registerStudy(services: Services): void {
  let open: vscode.WebviewPanel | undefined;

  function adopt(panel: vscode.WebviewPanel, saved?: unknown): void {
    // A restored tab is revived only when it is shown, and the command may have opened another by then.
    open?.dispose();
    open = panel;
    panel.iconPath = vscode.Uri.joinPath(services.context.extensionUri, 'media', 'icon.svg');
    panel.onDidDispose(() => (open = undefined));
    attachStudy(services, panel, saved);
  }

  services.command('cutscope.multiplierStudy', () => {
    if (open) open.reveal();
    else adopt(openView(services, VIEW_TYPE, 'Multiplier Study', { enableFindWidget: true }));
  });
  services.context.subscriptions.push(
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: async (panel, saved) => adopt(panel, saved),
    }),
  );
}
