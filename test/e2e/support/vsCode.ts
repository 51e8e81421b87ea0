import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { root } from '../../../scripts/tools.mjs';
import { BRIEFLY, insist, PATIENCE } from './waiting';

const THEMES = {
  dark: ['Dark Modern', 'vs-dark'],
  light: ['Light Modern', 'vs'],
  'high-contrast': ['Dark High Contrast', 'hc-black'],
  'high-contrast-light': ['Light High Contrast', 'hc-light'],
};
export type Theme = keyof typeof THEMES;

/** An entry ignores clicks until a timer of 100 ms has run. Only a later timer of the same page knows when that is. */
async function chooseEntry(entry: Element) {
  await new Promise((resolve) => setTimeout(resolve, 100));
  if (!entry.isConnected) throw new Error('The menu has closed');
  entry.dispatchEvent(new MouseEvent('mouseup', { bubbles: true }));
}

/** What a user does in a VS Code window. Anything else goes through `page`. */
export class VsCode {
  /** Uncaught errors and refusals of the content security policy in our webviews. */
  readonly webviewErrors: string[] = [];
  /** Those of the test file, which `configure` adds to. */
  settings?: Record<string, unknown>;
  private configurations = 0;
  private logForgotten = 0;

  constructor(
    readonly page: Page,
    readonly home: string,
    readonly workspace: string,
    readonly close: () => Promise<void>,
  ) {
    const ours = /dist\/webview\//;
    page.on('pageerror', (error) => ours.test(error.stack ?? '') && this.webviewErrors.push(error.stack!));
    page.on('console', (message) => {
      if (message.type() === 'error' && ours.test(message.location().url)) this.webviewErrors.push(message.text());
    });
  }

  /** The workbench is drawn before it knows any extension, and would open a run file as text until then. */
  async ready(hostsBefore = 0) {
    await this.page.locator('.monaco-workbench .part.editor').waitFor();
    await vi.waitUntil(() => this.hostsStarted() > hostsBefore, PATIENCE);
  }

  /** VS Code replaces a host that was killed. After three times in five minutes, it asks first. */
  async hostRestarted(hostsBefore: number) {
    const restart = this.page.locator('.notification-list-item .monaco-button', {
      hasText: 'Restart Remote Extension',
    });
    await insist(async () => {
      if (await restart.isVisible()) await restart.click(BRIEFLY);
      expect(this.hostsStarted(), 'extension hosts started').toBeGreaterThan(hostsBefore);
    });
  }

  /** The process id of the extension host. */
  host(): number {
    return Number([...this.readLogs('remoteexthost.log').matchAll(/host with pid (\d+) started/g)].at(-1)![1]);
  }

  hostsStarted(): number {
    return this.readLogs('remoteexthost.log').split('Eager extensions activated').length - 1;
  }

  async reload() {
    const hostsBefore = this.hostsStarted();
    // Unlike the browser's reload, this one waits until the open editors have been noted.
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
    await this.ready(hostsBefore);
  }

  explorerItem(name: string): Locator {
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  }

  /** Opens a file at the top of the workspace, from the explorer. */
  async openFile(name: string) {
    await insist(async () => {
      // For a while after a reload no watcher runs, and the explorer misses new files.
      if (!(await this.explorerItem(name).isVisible())) {
        const refresh = this.page.locator('[aria-label^="Refresh Explorer"]');
        await refresh.evaluateAll((buttons) => buttons.forEach((button) => (button as HTMLElement).click()));
      }
      await this.explorerItem(name).click(BRIEFLY);
      await this.page.locator('.editor-group-container.active .tab.active', { hasText: name }).waitFor(BRIEFLY);
    });
    if (!name.endsWith('.vrp')) return;
    // The title's buttons act on the previous file until the editor has loaded and a short timer has run.
    await this.page.waitForFunction((file) => {
      const editor = document.querySelector<HTMLElement>('.editor-group-container.active .monaco-editor[data-uri]');
      return decodeURIComponent(editor?.dataset.uri ?? '').endsWith(`/${file}`);
    }, name);
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
  }

  /** Runs a command by its title in the palette, such as `CutScope: Solve`. */
  async command(title: string) {
    // The title is highlighted once the list is filtered. Until then, rows change under the pointer.
    const rows = this.page.locator('.quick-input-list .monaco-list-row:has(.highlight)', { hasText: title });
    // The palette lists only what was registered and enabled when it opened.
    await insist(async () => {
      await this.dismiss();
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-widget input').fill(`>${title}`, BRIEFLY);
      await rows.first().waitFor(BRIEFLY);
    });
    // "Solve" is also the start of "Solve Again", and the rows of the page are in no order.
    const labels = await rows.evaluateAll((all) => all.map((row) => row.querySelector('.label-name')!.textContent));
    const [shortest] = labels.toSorted((a, b) => a.length - b.length);
    await rows
      .filter({ has: this.page.getByText(shortest, { exact: true }) })
      .first()
      .click();
  }

  /** Closes the quick pick or input box, if one is open. */
  async dismiss() {
    const widget = this.page.locator('.quick-input-widget');
    await insist(async () => {
      if (await widget.isVisible()) await widget.locator('input[type=text]').press('Escape', BRIEFLY);
      await widget.waitFor({ state: 'hidden', ...BRIEFLY });
    });
  }

  /** Chooses from the quick pick that is open. */
  async pick(label: string | RegExp) {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
  }

  /** Answers the input box that is open. */
  async answer(text: string, patience?: { timeout: number }) {
    const input = this.page.locator('.quick-input-widget input[type=text]');
    await input.fill(text, patience);
    await input.press('Enter', patience);
  }

  /** Answers a save dialog with a path in the workspace, and returns that path. */
  async saveAs(name: string): Promise<string> {
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: '..' }).first().waitFor();
    await this.page.locator('.quick-input-progress.active').waitFor({ state: 'hidden' });
    await this.answer(join(this.workspace, name));
    return join(this.workspace, name);
  }

  /** Presses a button in the title of the active editor. */
  async pressTitleButton(name: string | RegExp) {
    await this.page
      .locator('.editor-group-container.active .editor-actions')
      .getByRole('button', { name })
      .first()
      .click();
  }

  /** Chooses from the context menu of a row. */
  async contextMenu(row: Locator, name: string) {
    const menu = this.page.locator('.monaco-menu');
    // A menu closes when a view takes the focus, and keeps the entries that the row had when it opened.
    await insist(async () => {
      if (await menu.isVisible()) await this.page.keyboard.press('Escape');
      await row.click({ button: 'right', position: { x: 60, y: 10 }, ...BRIEFLY });
      await menu.getByText(name, { exact: true }).evaluate(chooseEntry, undefined, BRIEFLY);
    });
  }

  /** The editor groups from left to right. */
  groups(): Promise<{ width: number; tabs: string[] }[]> {
    return this.page.locator('.editor-group-container:visible').evaluateAll((groups) =>
      groups.map((group) => ({
        width: group.clientWidth,
        tabs: [...group.querySelectorAll('.tab .monaco-icon-label-container')].map((tab) => tab.textContent),
      })),
    );
  }

  /** The content of a visible webview; they are counted in the order they were first opened. */
  webview(index = 0): FrameLocator {
    return this.page.locator('iframe.webview.ready:visible').nth(index).contentFrame().frameLocator('#active-frame');
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notification-list-item', { hasText: text }).first();
  }

  /** Closes the editors that have unsaved changes, and drops those. */
  async discardChanges() {
    const dirty = this.page.locator('.tab.dirty');
    for (let left = await dirty.count(); left > 0; left--) {
      await dirty.first().click();
      await this.command('View: Revert and Close Editor');
      await dirty.nth(left - 1).waitFor({ state: 'detached' });
    }
  }

  async closeAllEditors() {
    const tab = this.page.locator('.tabs-container .tab').first();
    if ((await tab.count()) > 0) await this.command('View: Close All Editors');
    await tab.waitFor({ state: 'detached' });
    // The last group stays, and with it any lock that a view has put on it.
    const locked = this.page.locator('.editor-group-container.active.locked');
    if (await locked.isVisible()) await this.command('View: Toggle Editor Group Lock');
    await locked.waitFor({ state: 'detached' });
  }

  /** Replaces the settings that were configured before. A new window title among them shows when they have been read. */
  async configure(settings: Record<string, unknown>) {
    const title = `workspace ${++this.configurations}`;
    mkdirSync(join(this.workspace, '.vscode'), { recursive: true });
    // The folder is not yet watched in a window that has just opened, so the file is written until it is noticed.
    for (let attempt = 0; (await this.page.title()) !== title; attempt++) {
      if (attempt * 100 > PATIENCE.timeout) throw new Error('VS Code did not read the new settings');
      const text = JSON.stringify({ ...this.settings, ...settings, 'window.title': title });
      if (attempt % 20 === 0) writeFileSync(join(this.workspace, '.vscode', 'settings.json'), text);
      await this.page.waitForTimeout(100);
    }
  }

  async setTheme(theme: Theme) {
    const [name, kind] = THEMES[theme];
    await this.command('Preferences: Color Theme');
    await this.page.getByPlaceholder(/Select Color Theme/).fill(name);
    await this.pick(name);
    await this.page.locator(`.monaco-workbench.${kind}`).waitFor();
  }

  /** Sizes the window so that the first visible webview is this wide. */
  async setWebviewWidth(width: number, height = 900) {
    for (let step = 0; step < 8; step++) {
      const box = await this.page.locator('iframe.webview.ready:visible').first().boundingBox();
      const size = this.page.viewportSize()!;
      if (Math.abs(box!.width - width) <= 2 && size.height === height) return;
      const groups = await this.page.locator('.editor-group-container:visible').count();
      await this.page.setViewportSize({ width: Math.round(size.width + (width - box!.width) * groups), height });
      await this.page.waitForTimeout(300);
    }
  }

  /** Writes test-results/<name>.png and returns its path. */
  async screenshot(name: string): Promise<string> {
    const path = join(root, 'test-results', `${name}.png`);
    await this.page.screenshot({ path });
    return path;
  }

  /** With CUTSCOPE_LOOKS set, pictures the first webview in both themes, wide and narrow. */
  async looks(name: string) {
    if (!process.env.CUTSCOPE_LOOKS) return;
    const size = this.page.viewportSize()!;
    for (const theme of ['light', 'dark'] as const) {
      await this.setTheme(theme);
      await this.screenshot(`${name}-${theme}`);
      await this.setWebviewWidth(420);
      await this.screenshot(`${name}-${theme}-narrow`);
      await this.page.setViewportSize(size);
    }
  }

  /** The text of CutScope's output log, over all reloads. */
  log(): string {
    return this.readLogs('CutScope.log').slice(this.logForgotten);
  }

  /** Forgets the errors and the log so far. */
  forget() {
    this.webviewErrors.length = 0;
    this.logForgotten += this.log().length;
  }

  private readLogs(name: string): string {
    const logs = join(this.home, 'data', 'logs');
    const files = readdirSync(logs, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith(name));
    return files
      .sort(new Intl.Collator('en', { numeric: true }).compare)
      .map((file) => readFileSync(join(logs, file), 'utf8'))
      .join('');
  }
}
