import * as vscode from 'vscode';
import { fromPricingSchema, type FromPricing, type ToPricing } from '../../messages/pricingMessages';
import { fileName, revealLine } from '../instances';
import type { Services } from '../services';
import { attachWebview } from '../webview';
import { PricingSession } from './session';

/** A program that writes the file anew sends many events. */
const SETTLE_MS = 300;

/** The view of one pricing problem. It follows the file, so that a pricer can be mended and run again beside it. */
export class PricingPanel {
  private readonly session: PricingSession;

  constructor(
    services: Services,
    panel: vscode.WebviewPanel,
    private readonly uri: vscode.Uri,
  ) {
    const post = attachWebview<FromPricing, ToPricing>(services, panel, {
      view: 'pricing',
      schema: fromPricingSchema,
      onMessage: (message) => this.receive(message),
      large: true,
    });
    this.session = new PricingSession(uri.fsPath, fileName(uri), post, (error) => services.log.error(error));
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*'),
    );
    let timer: NodeJS.Timeout | undefined;
    const changed = ({ fsPath }: vscode.Uri): void => {
      if (fsPath !== uri.fsPath) return;
      clearTimeout(timer);
      timer = setTimeout(() => this.session.open(), SETTLE_MS);
    };
    watcher.onDidChange(changed);
    watcher.onDidCreate(changed);
    panel.onDidDispose(() => {
      clearTimeout(timer);
      watcher.dispose();
      this.session.dispose();
    });
    void this.session.open();
  }

  private receive(message: FromPricing): unknown {
    switch (message.type) {
      case 'ready':
        return this.session.resend();
      case 'reload':
        return this.session.open(message.unlimited);
      case 'what-if':
        return this.session.ask(message.whatIf);
      case 'cancel':
        return this.session.cancel();
      case 'show-text':
        return revealLine(this.uri, message.line ?? 1);
    }
  }
}
