// Builds and packages the extension. The argument, if any, is the path of the .vsix.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root, run, script } from './tools.mjs';

const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const vsix = resolve(process.argv[2] ?? join(root, `${name}-${version}.vsix`));

script('build.mjs');
// The bundles hold all dependencies. VS Code strips relative links and pictures, so the README cannot be the page.
const page = ['--readme-path', 'media/extensionPage.md'];
const flags = ['--no-dependencies', '--allow-missing-repository', '--skip-license', ...page];
run(process.execPath, [join(root, 'node_modules', '@vscode', 'vsce', 'vsce'), 'package', ...flags, '--out', vsix]);
