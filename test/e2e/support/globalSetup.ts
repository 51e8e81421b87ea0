import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ensureRig, installExtension } from '../../../scripts/rigs/vsCode.mjs';
import { findProgram, installSystemPackages, root, script } from '../../../scripts/tools.mjs';

export const E2E_FOLDER = join(root, '.cache', 'e2e');
export const VSIX = join(E2E_FOLDER, 'cutscope.vsix');
export const EXTENSIONS = join(E2E_FOLDER, 'extensions');

const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export function findBrowser(): string | undefined {
  const found = process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
  return found ?? (existsSync(MAC_CHROME) ? MAC_CHROME : undefined);
}

/** Packages the extension and installs it, once for all test files. */
export default function setup() {
  if (!findBrowser()) installSystemPackages('chromium');
  const rig = ensureRig(process.env.CUTSCOPE_VSCODE);
  ensureRig('floor');
  mkdirSync(E2E_FOLDER, { recursive: true });
  script('package.mjs', [VSIX], { stdio: ['ignore', 'ignore', 'inherit'] });
  installExtension(rig, join(E2E_FOLDER, 'home'), EXTENSIONS, VSIX);
}
