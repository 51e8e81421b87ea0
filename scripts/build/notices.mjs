import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../tools.mjs';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|third.?party)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const by = author ? `, by ${author.name ?? author}` : '';
  const terms = `https://spdx.org/licenses/${license}.html`;
  return [`${name} ${version} (${license})${by}\n${terms}`, ...texts].join('\n\n');
}

/** Writes the licence of every package that has a file among the bundles' inputs. */
export function writeNotices(inputs, path) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => notice(resolve(root, folder)));
  const rule = `\n\n${'='.repeat(80)}\n`;
  writeFileSync(path, `${['CutScope includes the following software.', ...notices].join(rule)}\n`);
}
