import * as vscode from 'vscode';
import { sharedColumn } from '../viewsGroup';
import type { Dashboards } from './dashboards';

/** The editor of .vrprun files. One that opens among the files joins the other dashboards. */
export function runFileEditor(dashboards: Dashboards): vscode.CustomReadonlyEditorProvider {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  // These stay where the user had them before the reload.
  const restored = new Set(
    tabs.flatMap(({ input }) => (input instanceof vscode.TabInputCustom ? [`${input.uri}`] : [])),
  );
  return {
    openCustomDocument: (uri) => ({ uri, dispose: () => {} }),
    resolveCustomEditor({ uri }, panel) {
      const dashboard = dashboards.adopt(panel, uri, true);
      if (restored.delete(uri.toString())) return;
      // A tab cannot be moved while it is being resolved.
      setTimeout(() => {
        const column = sharedColumn();
        if (!dashboard.closed && column !== undefined && column !== panel.viewColumn) panel.reveal(column);
      });
    },
  };
}
