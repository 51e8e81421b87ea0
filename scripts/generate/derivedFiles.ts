import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pricingJsonSchema } from '../../src/diagnosis/pricingFile/schema';
import { EDITOR_DEFAULTS } from '../../src/options/editorDefaults';
import { flagSyntax, optionTable, type OptionInfo } from '../../src/options/optionTable';
import { parameterTable } from '../../src/options/parameters';
import { glossaryPage } from './glossary';

const root = join(__dirname, '..', '..');
type Json = Record<string, unknown>;

const readJson = (path: string): Json => JSON.parse(readFileSync(path, 'utf8')) as Json;

/** Lists are joined and objects merged. */
function merge(into: Json, from: Json): Json {
  for (const [key, value] of Object.entries(from)) {
    const present = into[key];
    if (present === undefined) into[key] = value;
    else if (Array.isArray(present)) into[key] = present.concat(value);
    else if (typeof present === 'object') merge(present as Json, value as Json);
    else throw new Error(`two features contribute "${key}"`);
  }
  return into;
}

function setting(option: OptionInfo, order: number): [string, Json] {
  const { name, type, nullable, choices, range, description } = option;
  const types = nullable ? [type, 'null'] : type;
  const usual = EDITOR_DEFAULTS[name] ?? option.default;
  return [
    `cutscope.solver.${name}`,
    { type: types, default: usual, enum: choices, ...range, description, scope: 'resource', order },
  ];
}

function manifest(): string {
  const features = join(root, 'src', 'extension');
  const solver = { title: 'Solver', properties: Object.fromEntries(optionTable().map(setting)) };
  const { activationEvents = [], ...contributes } = readdirSync(features)
    .sort()
    .map((feature) => join(features, feature, 'contributes.json'))
    .filter(existsSync)
    .map(readJson)
    .reduce(merge, { configuration: [solver] });
  return `${JSON.stringify({ ...readJson(join(root, 'package.json')), activationEvents, contributes }, null, 2)}\n`;
}

function optionRow(option: OptionInfo): string {
  const { minimum, maximum } = option.range;
  const range = minimum === undefined ? '' : maximum ? ` From ${minimum} to ${maximum}.` : ` At least ${minimum}.`;
  const preset = option.default === null || option.default === '' ? 'unset' : `\`${option.default}\``;
  const inEditor = option.name in EDITOR_DEFAULTS ? `; as a setting, \`${EDITOR_DEFAULTS[option.name]}\`` : '';
  const flag = flagSyntax(option).replace(/[<>]/g, '').replaceAll('|', '\\|');
  return `| \`${option.name}\` | \`${flag}\` | ${preset}${inEditor} | ${option.description}${range} |`;
}

function optionsPage(): string {
  return [
    '<!-- Written by `npm run manifest` from src/options/options.ts. -->',
    '',
    '# Solver options',
    '',
    'Each option is a flag of [`cutscope solve`](command-line.md), a setting named `cutscope.solver.<option>`, and a key',
    "of `options` in a [run file](run-files.md)'s header. Settings can differ by workspace folder.",
    '',
    '| option | flag | default | meaning |',
    '| --- | --- | --- | --- |',
    ...optionTable().map(optionRow),
    '',
  ].join('\n');
}

function parametersPage(): string {
  const rows = (group: string): string[] =>
    parameterTable()
      .filter((parameter) => parameter.group === group)
      .map(
        ({ name, default: usual, least, most, description }) =>
          `| \`${name}\` | ${usual} | ${least} to ${most} | ${description} |`,
      );
  return [
    '<!-- Written by `npm run manifest` from src/options/parameters. -->',
    '',
    '# Tuning parameters',
    '',
    'Set one with `--set NAME=VALUE`, in the form of Solve With…, or among the options of a configuration in a comparison.',
    'They change the work, never the optimum, and every run file records them all. An *effort* is counted work, weighted to',
    'resemble seconds.',
    ...[...new Set(parameterTable().map(({ group }) => group))].flatMap((group) => [
      '',
      `## ${group}`,
      '',
      '| parameter | default | range | meaning |',
      '| --- | --- | --- | --- |',
      ...rows(group),
    ]),
    '',
  ].join('\n');
}

/** What each derived file should hold, by path. */
export function derivedFiles(): Map<string, string> {
  return new Map([
    [join(root, 'package.json'), manifest()],
    [join(root, 'docs', 'options.md'), optionsPage()],
    [join(root, 'docs', 'parameters.md'), parametersPage()],
    [join(root, 'media', 'language', 'pricing.schema.json'), `${JSON.stringify(pricingJsonSchema(), null, 2)}\n`],
    [join(root, 'docs', 'glossary.md'), glossaryPage()],
  ]);
}
