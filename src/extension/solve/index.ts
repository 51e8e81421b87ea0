import * as vscode from 'vscode';
import { targetUri } from '../instances';
import { plainText, showInfo } from '../notifications';
import type { Workbench } from '../workbench';
import { registerPacing } from './pacing';
import { solveFile, solveFileWith } from './solveFile';

const LENSES = [
  { title: '$(play) Solve', command: 'cutscope.solve', tooltip: 'Solve, with rounds of cuts to inspect' },
  { title: 'Solve Fastest', command: 'cutscope.solveFastest', tooltip: 'Solve as the command line does' },
  { title: 'Solve With…', command: 'cutscope.solveWith', tooltip: 'Choose the options for one run' },
];

export function registerSolve(workbench: Workbench): void {
  const { services } = workbench;
  services.command('cutscope.solve', (file) => solveFile(workbench, targetUri(file)));
  services.command('cutscope.solveFastest', (file) =>
    solveFile(workbench, targetUri(file), { lateEnumeration: false }),
  );
  services.command('cutscope.solveWith', (file) => solveFileWith(workbench, targetUri(file)));
  services.command('cutscope.openRecentRun', () => openRecentRun(workbench));
  services.command('cutscope.showLog', () => services.log.show());
  registerPacing(workbench);

  const provideCodeLenses = ({ uri }: vscode.TextDocument): vscode.CodeLens[] =>
    LENSES.map((lens) => new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), { ...lens, arguments: [uri] }));
  services.context.subscriptions.push(vscode.languages.registerCodeLensProvider('cvrplib', { provideCodeLenses }));
}

async function openRecentRun({ services, catalogue }: Workbench): Promise<void> {
  await catalogue.reload();
  const choices = catalogue.entries().map(({ file, digest, started }) => ({
    file: vscode.Uri.file(file),
    label: plainText(catalogue.title(vscode.Uri.file(file))),
    description: plainText([new Date(started).toLocaleString(), ...(digest?.options ?? [])].join(' · ')),
  }));
  if (choices.length === 0) return void showInfo('There are no runs yet. Open a .vrp file and press Solve.');
  const options = { placeHolder: 'The run to open', matchOnDescription: true };
  const choice = await vscode.window.showQuickPick(choices, options);
  if (choice) await services.openRun(choice.file);
}
