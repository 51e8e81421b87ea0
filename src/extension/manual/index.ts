import * as vscode from 'vscode';
import type { Services } from '../services';

const PREVIEW = 'markdown.showPreview';

/** The command takes the name of a page in docs, such as "dashboard". Without one it opens the contents. */
export function registerManual({ command, context }: Services): void {
  command('cutscope.openManual', async (page) => {
    const name = typeof page === 'string' && /^[\w-]+$/.test(page) ? page : 'CutScope';
    const file = vscode.Uri.joinPath(context.extensionUri, 'dist', 'manual', `${name}.md`);
    // The built-in Markdown extension can be disabled.
    await vscode.commands.executeCommand(PREVIEW, file).then(undefined, () => vscode.window.showTextDocument(file));
  });
}
