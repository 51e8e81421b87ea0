import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { ensureRig, startServer } from '../../../scripts/rigs/vsCode.mjs';
import { EXTENSIONS, findBrowser } from './globalSetup';
import { VsCode } from './vsCode';

export interface StartOptions {
  /** The workspace: content by relative path. */
  files?: Record<string, string | Uint8Array>;
  settings?: Record<string, unknown>;
  /** Of the window, in pixels; 1400 by default. */
  width?: number;
  /** Opens the workspace in Restricted Mode. */
  restricted?: boolean;
  /** Another VS Code than the one that CUTSCOPE_VSCODE names. */
  flavor?: 'latest' | 'floor';
  /** Another folder of installed extensions. */
  extensions?: string;
}

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.editor.enablePreview': false,
  'workbench.reduceMotion': 'on',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
};

/** Starts a real VS Code with the packaged extension on a fresh workspace. The caller closes it. */
export async function startVsCode(options: StartOptions = {}): Promise<VsCode> {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'cutscope-e2e-')));
  const workspace = join(home, 'workspace');
  const write = (path: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  };
  mkdirSync(workspace);
  for (const [name, content] of Object.entries(options.files ?? {})) write(join(workspace, name), content);
  write(join(home, 'data', 'User', 'settings.json'), JSON.stringify({ ...SETTINGS, ...options.settings }));

  const rig = ensureRig(options.flavor ?? process.env.CUTSCOPE_VSCODE);
  const flags = options.restricted ? [] : ['--disable-workspace-trust'];
  const server = startServer(rig, { home, extensions: options.extensions ?? EXTENSIONS, flags });
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-gpu', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const close = async () => {
    await browser.close();
    server.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    const context = await browser.newContext({
      viewport: { width: options.width ?? 1400, height: 900 },
      locale: 'en-US',
      reducedMotion: 'reduce',
    });
    context.setDefaultTimeout(Number(process.env.CUTSCOPE_TIMEOUT_MS ?? 60_000));
    const code = new VsCode(await context.newPage(), home, workspace, close);
    await code.page.goto(`${await server.url}/?folder=${encodeURIComponent(workspace)}`);
    await code.ready();
    return code;
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * One VS Code for the tests of a file: `const vsCode = useVsCode({ files })`, then `vsCode().openFile(...)`.
 * A failed test leaves a screenshot and the logs in test-results.
 */
export function useVsCode(options: StartOptions | (() => StartOptions | Promise<StartOptions>) = {}): () => VsCode {
  let code: VsCode | undefined;
  beforeAll(async () => {
    code = await startVsCode(typeof options === 'function' ? await options() : options);
  });
  afterEach(async ({ task }) => {
    if (task.result?.state !== 'fail' || !code || code.page.isClosed()) return;
    const picture = await code.screenshot(`failed-${task.name.replace(/\W+/g, '-').slice(0, 60)}`);
    cpSync(join(code.home, 'data', 'logs'), picture.replace(/\.png$/, '-logs'), { recursive: true });
  });
  afterAll(() => code?.close());
  return () => code!;
}
