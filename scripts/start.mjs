// `npm start`: builds, and opens a sample in VS Code with the extension loaded.
import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensureRig, installExtension, startServer } from './rigs/vsCode.mjs';
import { ensurePackages, findProgram, root, run, script } from './tools.mjs';

const home = join(root, '.cache', 'start');
const workspace = join(home, 'samples');

/** A copy, so that trying things out leaves the checkout clean. Edits made there are kept. */
function copySamples() {
  cpSync(join(root, 'media', 'samples'), workspace, { recursive: true, force: false });
  return join(workspace, 'showcase.vrp');
}

/** In a remote terminal `code` only passes files to a window elsewhere, and cannot load an extension. */
function desktopCode() {
  const code = findProgram('code');
  const headless = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
  return headless || code?.includes('remote-cli') ? undefined : code;
}

function openOnDesktop(code, sample) {
  script('build.mjs');
  const args = ['--new-window', `--extensionDevelopmentPath=${root.replace(/[\\/]$/, '')}`, workspace, sample];
  if (process.platform !== 'win32') return run(code, args);
  // code.cmd is a batch file, which only a shell can run.
  run([code, ...args].map((word) => `"${word}"`).join(' '), [], { shell: true });
}

/** Leaves the room beside the file to the dashboard. Settings that the user has changed since are kept. */
function writeFirstSettings() {
  const path = join(home, 'data', 'User', 'settings.json');
  if (existsSync(path)) return;
  const settings = {
    'workbench.secondarySideBar.defaultVisibility': 'hidden',
    'chat.disableAIFeatures': true,
    'git.enabled': false,
  };
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(settings, null, 2));
}

async function serveOnLoopback(sample) {
  const rig = ensureRig();
  writeFirstSettings();
  const [vsix, extensions] = [join(home, 'cutscope.vsix'), join(home, 'extensions')];
  script('package.mjs', [vsix], { stdio: ['ignore', 'ignore', 'inherit'] });
  installExtension(rig, home, extensions, vsix);
  const password = randomBytes(12).toString('hex');
  const url = await startServer(rig, { home, extensions, password, flags: ['--disable-workspace-trust'] }).url;
  // Without the host, VS Code would take the sample for another file than the one in the explorer.
  const payload = JSON.stringify([['openFile', `vscode-remote://${new URL(url).host}${encodeURI(sample)}`]]);
  console.log(`\nOpen ${url}/?folder=${encodeURIComponent(workspace)}&payload=${encodeURIComponent(payload)}`);
  console.log(`Password: ${password}\nCtrl-C ends the server.`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
}

try {
  ensurePackages();
  const sample = copySamples();
  const code = desktopCode();
  if (code) openOnDesktop(code, sample);
  else await serveOnLoopback(sample);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
