import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../tools.mjs';

/** Paths from the checkout's root. */
export function manualPages() {
  const pages = readdirSync(join(root, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  return ['README.md', ...pages.sort().map((name) => `docs/${name.replaceAll('\\', '/')}`)];
}

/** A page's blocks of shell and JavaScript. `excuse` is the reason in a comment "not run: …" on the line above. */
export function examplesOf(page) {
  const text = readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n');
  const blocks = text.matchAll(/^(?: *<!-- not run: (.*) -->\n+)?( *)```(sh|js)\n([^]*?)^\2```/gm);
  return [...blocks].map(({ 1: excuse, 2: indent, 3: language, 4: code, index }) => ({
    line: text.slice(0, index).split('\n').length,
    language,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
    excuse,
  }));
}
