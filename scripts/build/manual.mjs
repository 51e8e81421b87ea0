import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../tools.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');
const flattenLinks = (text) => text.replace(/\]\((docs\/|\.\.\/)?(tasks\/)?/g, '](');

/** The README's title, first paragraph and picture, and its section "Manual". Its commands are for a checkout. */
function contents(checkout, pages) {
  const readme = flattenLinks(read(checkout, 'README.md'));
  const listed = /^## Manual\n([^]*?)(?=^## |(?![^]))/m.exec(readme)?.[1].trim();
  if (!listed) throw new Error('README.md has no section "Manual", from which the contents are made');
  const unlisted = [...pages]
    .filter(([name]) => !listed.includes(`](${name})`))
    .map(([name, text]) => `- [${/^# (.*)/m.exec(text)?.[1] ?? name}](${name})`);
  const opening = readme.split('\n\n').slice(0, 2);
  const picture = /!\[.*?\]\(.*?\)/.exec(readme) ?? [];
  return `${[...opening, listed, ...unlisted, ...picture].join('\n\n')}\n`;
}

/** The manual that the extension opens. It is flat, as VS Code's preview shows only pictures below a page's folder. */
export function writeManual(folder, checkout = root) {
  const docs = join(checkout, 'docs');
  const pages = new Map();
  for (const path of readdirSync(docs, { recursive: true }).filter((name) => name.endsWith('.md'))) {
    if (pages.has(basename(path))) throw new Error(`two pages of the manual are named ${basename(path)}`);
    pages.set(basename(path), flattenLinks(read(docs, path)));
  }
  rmSync(folder, { recursive: true, force: true });
  cpSync(docs, folder, { recursive: true, filter: (path) => path !== join(docs, 'tasks') });
  for (const [name, text] of pages) writeFileSync(join(folder, name), text);
  writeFileSync(join(folder, 'CutScope.md'), contents(checkout, pages));
}
