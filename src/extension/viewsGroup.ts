// CutScope's views share one editor group beside the files, however many are opened.
import * as vscode from 'vscode';
import { DASHBOARD, OPTIONS_FORM, RUN_TAB } from './services';
import { widenedLayout, type EditorLayout } from './widenedLayout';

/** In pixels: what the views need, and what a new group gets if the window has room. */
const LEAST_WIDTH = 500;
const BEST_WIDTH = 900;
const OPENING_MS = 10_000;

function viewTypeOf(tab: vscode.Tab | undefined): string {
  const input = tab?.input;
  if (input instanceof vscode.TabInputCustom) return input.viewType;
  // VS Code puts a prefix of its own before a panel's view type.
  return input instanceof vscode.TabInputWebview ? input.viewType.replace(/^\w+-/, '') : '';
}

const isView = (tab: vscode.Tab | undefined): boolean => viewTypeOf(tab).startsWith('cutscope.');
export const isDashboard = (tab: vscode.Tab): boolean => [RUN_TAB, DASHBOARD].includes(viewTypeOf(tab));

/** The group that the views have to themselves or share with files. There is none in a window that is not split. */
export function sharedColumn(): vscode.ViewColumn | undefined {
  const { all } = vscode.window.tabGroups;
  if (all.length === 1) return undefined;
  const holder = (...viewTypes: string[]): vscode.TabGroup | undefined =>
    all.findLast(({ tabs }) => tabs.some((tab) => viewTypes.includes(viewTypeOf(tab))));
  const viewsOnly = all.findLast(({ tabs }) => tabs.length > 0 && tabs.every(isView));
  return (holder(RUN_TAB, OPTIONS_FORM) ?? viewsOnly ?? holder(DASHBOARD))?.viewColumn;
}

/** Where a view opens. Not `Beside`, which adds a column each time that the last group is active or locked. */
export function viewsColumn(): vscode.ViewColumn {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  if (all.length > 1) return sharedColumn() ?? (all.findLast(({ isActive }) => !isActive) ?? all[0]).viewColumn;
  const { activeTab } = activeTabGroup;
  return activeTab && !isView(activeTab) ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
}

/** Where a view opens a file. */
export function filesColumn(): vscode.ViewColumn {
  const { all } = vscode.window.tabGroups;
  return all.find(({ tabs }) => tabs.length === 0 || !tabs.every(isView))?.viewColumn ?? vscode.ViewColumn.Beside;
}

/**
 * For a panel that has just been put into a group with the focus. Widens that group, and locks it if it holds no file,
 * so that the next file from the Explorer does not cover the view.
 */
export async function claimGroup(panel: vscode.WebviewPanel, column: vscode.ViewColumn): Promise<void> {
  const { tabGroups } = vscode.window;
  const { viewType } = panel;
  const arrived = await whenTabs(() => {
    const { viewColumn, activeTab } = tabGroups.activeTabGroup;
    return viewColumn === column && viewTypeOf(activeTab) === viewType;
  });
  if (!arrived || tabGroups.all.length === 1) return;
  // The command knows only the active group.
  if (tabGroups.activeTabGroup.tabs.every(isView)) {
    await vscode.commands.executeCommand('workbench.action.lockEditorGroup');
  }
  await widen(column, BEST_WIDTH);
}

/** Widens a group that is narrower than `least`. Above the default, its width is the user's choice. */
export async function widen(column: vscode.ViewColumn, least = LEAST_WIDTH): Promise<void> {
  const layout = await vscode.commands.executeCommand<EditorLayout>('vscode.getEditorLayout');
  const wider = widenedLayout(layout, column - 1, least, BEST_WIDTH);
  if (wider) await vscode.commands.executeCommand('vscode.setEditorLayout', wider);
}

function whenTabs(holds: () => boolean): Promise<boolean> {
  const { onDidChangeTabs, onDidChangeTabGroups } = vscode.window.tabGroups;
  return new Promise((resolve) => {
    const look = (): unknown => holds() && finish(true);
    const listeners = vscode.Disposable.from(onDidChangeTabs(look), onDidChangeTabGroups(look));
    const timer = setTimeout(() => finish(false), OPENING_MS);
    const finish = (held: boolean): void => {
      listeners.dispose();
      clearTimeout(timer);
      resolve(held);
    };
    look();
  });
}
