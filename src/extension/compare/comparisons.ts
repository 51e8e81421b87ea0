import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import type { Origin } from '../../experiments/viewMessages';
import { InputError } from '../../problem/inputError';
import { showInfo } from '../notifications';
import type { Services } from '../services';
import { listComparisons, type ComparisonEntry } from './listing';
import { changeNote, readNote, type Note } from './notes';
import { originOfArguments, originOfFolder } from './origin';
import { connectPanel } from './panel';
import { Session } from './session';
import { StatusItem } from './statusItem';
import { deleteComparison } from './storage';

/** The view type, and the command that opens it. */
export const COMPARE = 'cutscope.compare';

/** The comparisons of this window, each known by its folder. One that is running outlives its view. */
export class Comparisons implements vscode.Disposable {
  private readonly storage: string;
  private readonly sessions = new Map<Session, { panel?: vscode.WebviewPanel; item: StatusItem }>();
  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when `list` would give something else: at most once for each run that ends. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly services: Services) {
    this.storage = join(services.context.globalStorageUri.fsPath, 'comparisons');
  }

  list(): Promise<ComparisonEntry[]> {
    return listComparisons(this.storage, [...this.sessions.keys()]);
  }

  async open(folder: string, column?: vscode.ViewColumn): Promise<void> {
    this.show(await originOfFolder(folder), column);
  }

  /** Opens a comparison of these .vrprun files. */
  async compareRuns(files: vscode.Uri[], column?: vscode.ViewColumn): Promise<void> {
    if (files.length > 0) this.show(await originOfArguments([files]), column);
  }

  async stop(folder: string): Promise<void> {
    await this.find(folder)?.stop();
  }

  pin(folder: string, pinned: boolean): Promise<void> {
    return this.note(folder, { pinned });
  }

  /** An empty name brings back the automatic one. */
  async rename(folder: string, text: string): Promise<void> {
    const name = text.trim() || null;
    await this.note(folder, { name });
    this.find(folder)?.rename(name);
  }

  /** Stops it, closes its view and deletes its runs, without asking. */
  async delete(folder: string): Promise<void> {
    this.requireStored(folder);
    const session = this.find(folder);
    const view = session && this.sessions.get(session);
    if (session) this.sessions.delete(session);
    await session?.stop();
    view?.panel?.dispose();
    view?.item.dispose();
    await deleteComparison(folder);
    this.changed.fire();
  }

  show(origin: Origin | undefined, column?: vscode.ViewColumn): void {
    if (!origin) return;
    const session = this.find(origin.folder);
    const panel = session && this.sessions.get(session)?.panel;
    if (panel) panel.reveal();
    else this.attach(vscode.window.createWebviewPanel(COMPARE, 'Compare', column ?? vscode.ViewColumn.Active), origin);
  }

  attach(panel: vscode.WebviewPanel, origin: Origin): void {
    const session = this.find(origin.folder) ?? this.begin(origin);
    const view = this.sessions.get(session);
    if (!view) return;
    // A restored tab is revived only when it is shown, and its comparison may have been opened by then.
    const twin = view.panel;
    view.panel = panel;
    twin?.dispose();
    panel.iconPath = vscode.Uri.joinPath(this.services.context.extensionUri, 'media', 'icon.png');
    panel.onDidDispose(() => {
      if (view.panel !== panel) return;
      view.panel = undefined;
      this.closed(session).catch(this.services.report);
    });
    connectPanel(this.services, panel, session);
  }

  dispose(): void {
    for (const [session, { item }] of this.sessions) {
      void session.stop();
      item.dispose();
    }
  }

  private find(folder: string | null): Session | undefined {
    return [...this.sessions.keys()].find(({ origin }) => folder !== null && origin.folder === folder);
  }

  private begin(origin: Origin): Session {
    const { storage, services } = this;
    const session = new Session(origin, { storage, inUse: (folder) => !!this.find(folder), log: services.log });
    const item = new StatusItem((folder) => ({
      title: 'Show the comparison',
      command: COMPARE,
      arguments: [vscode.Uri.file(folder)],
    }));
    this.sessions.set(session, { item });
    let last = '';
    session.onDidChange(() => {
      const { activity, runs, title } = session;
      const now = JSON.stringify([activity, runs.all, runs.finished, runs.failed, title]);
      if (now === last || !this.sessions.has(session)) return;
      last = now;
      item.update(session);
      if (activity === 'idle') this.settle(session).catch((error: Error) => services.log.warn(error.message));
      this.changed.fire();
    });
    if (this.isStored(origin.folder)) void readNote(origin.folder).then(({ name }) => session.rename(name));
    void session.load();
    return session;
  }

  private async closed(session: Session): Promise<void> {
    if (!this.sessions.has(session)) return;
    if (!session.started) {
      await session.stop();
      return this.settle(session);
    }
    const choice = await showInfo(`${session.title} goes on in the background.`, 'Show', 'Stop');
    if (choice === 'Stop') await session.stop();
    if (choice === 'Show') this.show(session.origin);
  }

  /** Notes how far an idle comparison has come, and lets go of it if it has no view. */
  private async settle(session: Session): Promise<void> {
    const { folder } = session.origin;
    const { all, finished, failed } = session.runs;
    if (this.isStored(folder) && session.comparison) await changeNote(folder, { runs: { all, finished, failed } });
    if (session.activity === 'idle' && !this.sessions.get(session)?.panel) this.sessions.delete(session);
    this.changed.fire();
  }

  private async note(folder: string, change: Partial<Note>): Promise<void> {
    this.requireStored(folder);
    await changeNote(folder, change);
    this.changed.fire();
  }

  private isStored(folder: string | null): folder is string {
    return folder !== null && dirname(folder) === this.storage;
  }

  private requireStored(folder: string): void {
    if (!this.isStored(folder)) throw new InputError('This comparison is a folder of your own: use the Explorer.');
  }
}
