import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import type { z } from 'zod';
import { largePoster, UNPACK } from './largeMessages';
import type { Services } from './services';

export interface WebviewOptions<Incoming> {
  /** A folder of webview/. Its main.tsx renders into `#root`, and the CSS it imports is loaded with it. */
  view: string;
  /** A message that does not fit is logged and dropped. */
  schema: z.ZodType<Incoming>;
  /** What it throws is logged and shown to the user. */
  onMessage(message: Incoming): unknown;
  /** For views that are sent megabytes of plain JSON, which VS Code's own encoding would take too long over. */
  large?: boolean;
}

/**
 * Loads a view into a panel under a strict content security policy. Returns the function that posts to it, which
 * resolves once the window has taken the message.
 */
export function attachWebview<Incoming, Outgoing>(
  services: Services,
  panel: vscode.WebviewPanel,
  { view, schema, onMessage, large }: WebviewOptions<Incoming>,
): (message: Outgoing) => Promise<void> {
  const { webview } = panel;
  const folder = vscode.Uri.joinPath(services.context.extensionUri, 'dist', 'webview');
  let disposed = false;

  const listener = webview.onDidReceiveMessage(async (message: unknown) => {
    const parsed = schema.safeParse(message);
    if (!parsed.success) return services.log.warn(`Dropped a message from the ${view} view: ${parsed.error.message}`);
    try {
      await onMessage(parsed.data);
    } catch (error) {
      services.report(error);
    }
  });
  panel.onDidDispose(() => {
    disposed = true;
    listener.dispose();
  });
  webview.options = { enableScripts: true, localResourceRoots: [folder] };
  webview.html = page(webview, folder, view);
  const post = async (message: unknown): Promise<boolean> => !disposed && webview.postMessage(message);
  const send = large ? largePoster(post) : post;
  return async (message) => void (await send(message));
}

function page(webview: vscode.Webview, folder: vscode.Uri, view: string): string {
  const nonce = randomBytes(16).toString('base64');
  const [script, style] = ['js', 'css'].map((suffix) => vscode.Uri.joinPath(folder, `${view}.${suffix}`));
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    // The toolkit takes this nonce from the csp-nonce tag for the styles that it adds.
    `style-src ${webview.cspSource} 'nonce-${nonce}'`,
    `font-src ${webview.cspSource}`,
    `img-src ${webview.cspSource} data:`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta property="csp-nonce" content="${nonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>CutScope</title>
    ${existsSync(style.fsPath) ? `<link rel="stylesheet" href="${webview.asWebviewUri(style)}">` : ''}
  </head>
  <body>
    <div id="root"></div>
    <script nonce="${nonce}">${UNPACK}</script>
    <script type="module" nonce="${nonce}" src="${webview.asWebviewUri(script)}"></script>
  </body>
</html>`;
}
