import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeManual } from '../../scripts/build/manual.mjs';
import { root } from '../../scripts/tools.mjs';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

function relativeLinks(path) {
  const prose = readFileSync(path, 'utf8').replace(/^```[^]*?^```/gm, '');
  return [...prose.matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => target);
}

test('the packed manual lists every page, and its links and pictures stay within it', () => {
  writeManual(scratch());
  const pages = readdirSync(scratch()).filter((name) => name.endsWith('.md'));
  const linked = pages.flatMap((page) => relativeLinks(scratch(page)));
  expect(linked.filter((target) => target.startsWith('..') || !existsSync(scratch(target)))).toEqual([]);
  expect(pages.filter((page) => !relativeLinks(scratch('CutScope.md')).includes(page))).toEqual(['CutScope.md']);
});

test("the extension's page has no link that VS Code would strip", () => {
  expect(relativeLinks(join(root, 'media', 'extensionPage.md'))).toEqual([]);
});
