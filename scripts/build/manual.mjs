import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../tools.mjs';

/** The README's title, first paragraph and picture, and its section "Manual". Its commands are for a checkout. */
function contents() {
  const readme = readFileSync(join(root, 'README.md'), 'utf8').replaceAll('\r\n', '\n');
  const pages = /^## Manual\n([^]*?)(?=^## |(?![^]))/m.exec(readme)?.[1].trim();
  if (!pages) throw new Error('README.md has no section "Manual", from which the contents are made');
  const opening = readme.split('\n\n').slice(0, 2);
  const picture = /^!\[.*$/m.exec(readme) ?? [];
  return `${[...opening, pages, ...picture].join('\n\n').replaceAll('](docs/', '](')}\n`;
}

/** The manual that the extension opens. VS Code's preview shows only pictures that lie below a page's folder. */
export function writeManual(folder) {
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, 'docs'), folder, { recursive: true });
  writeFileSync(join(folder, 'CutScope.md'), contents());
}
