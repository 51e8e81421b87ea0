import * as vscode from 'vscode';
import type { Services } from './services';
import { claimGroup, sharedColumn } from './viewsGroup';

/** For a view that needs no file beside it: it joins the dashboards' group if there is one, and splits nothing. */
export function openView(
  { report }: Services,
  viewType: string,
  title: string,
  { column = sharedColumn(), ...options }: vscode.WebviewPanelOptions & { column?: vscode.ViewColumn } = {},
): vscode.WebviewPanel {
  const panel = vscode.window.createWebviewPanel(viewType, title, column ?? vscode.ViewColumn.Active, options);
  if (column !== undefined) claimGroup(panel, column).catch(report);
  return panel;
}
