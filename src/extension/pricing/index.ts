import * as vscode from 'vscode';
import { InputError } from '../../problem/inputError';
import type { Services } from '../services';
import { claimGroup, viewsColumn } from '../viewsGroup';
import { PricingPanel } from './panel';

const VIEW_TYPE = 'cutscope.pricing';
const COMMAND = 'cutscope.inspectPricing';
/** Another program's JSON gets the CodeLens if this much of its start has the keys. */
const HEAD = 200_000;

export function registerPricing(services: Services): void {
  const panels = new Map<string, vscode.WebviewPanel>();
  const editor: vscode.CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => {} }),
    resolveCustomEditor({ uri }, panel) {
      panels.set(`${uri}`, panel);
      panel.onDidDispose(() => panels.get(`${uri}`) === panel && panels.delete(`${uri}`));
      new PricingPanel(services, panel, uri);
    },
  };
  services.context.subscriptions.push(
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, editor),
    vscode.languages.registerCodeLensProvider({ language: 'json', scheme: 'file' }, { provideCodeLenses }),
  );
  services.command(COMMAND, async (argument) => {
    const uri = argument instanceof vscode.Uri ? argument : await chosenFile();
    if (!uri) return;
    if (uri.scheme !== 'file') throw new InputError('Save the pricing problem as a file first.');
    await vscode.workspace.textDocuments.find((open) => `${open.uri}` === `${uri}` && open.isDirty)?.save();
    const open = panels.get(`${uri}`);
    if (open) return open.reveal();
    const column = viewsColumn();
    await vscode.commands.executeCommand('vscode.openWith', uri, VIEW_TYPE, column);
    const panel = panels.get(`${uri}`);
    if (panel) await claimGroup(panel, column);
  });
}

function provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
  const head = document.getText(new vscode.Range(new vscode.Position(0, 0), document.positionAt(HEAD)));
  if (!/\.pricing\.json$/i.test(document.fileName) && !head.includes('"reducedCosts"')) return [];
  const command = { title: '$(inspect) Inspect Pricing Problem', command: COMMAND, arguments: [document.uri] };
  return [new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), command)];
}

async function chosenFile(): Promise<vscode.Uri | undefined> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const isFile = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  if (isFile && /\.json$/i.test(input.uri.path)) return input.uri;
  const filters = { 'Pricing problems': ['json', 'gz'] };
  return (await vscode.window.showOpenDialog({ title: 'Inspect Pricing Problem', filters }))?.[0];
}
