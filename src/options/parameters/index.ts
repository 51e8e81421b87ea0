import { InputError } from '../../problem/inputError';
import { CUTTING } from './cutting';
import { GENERATION } from './generation';
import { HEURISTIC } from './heuristic';
import type { Parameter } from './parameter';
import { SEARCH } from './search';

// An *effort* is the count of work that steers the solver, in about seconds: see solver/base/weights.ts.

const GROUPS = {
  'Column generation': GENERATION,
  Cuts: CUTTING,
  'Reduction and branching': SEARCH,
  Heuristic: HEURISTIC,
};
const ALL = { ...GENERATION, ...CUTTING, ...SEARCH, ...HEURISTIC };

/** These went with what they tuned. Stored runs, splits and comparisons name them, and must still open and go on. */
const RETIRED = ['frugalCutShare', 'frugalRowCost', 'branchingShare', 'probePivots', 'deepPivots'];

export type Parameters = Record<keyof typeof ALL, number>;

export interface ParameterInfo extends Parameter {
  name: keyof Parameters;
  group: string;
}

export function parameterTable(): ParameterInfo[] {
  return Object.entries(GROUPS).flatMap(([group, members]) =>
    Object.entries(members).map(([name, parameter]) => ({ ...parameter, name: name as keyof Parameters, group })),
  );
}

export function isParameter(name: string): name is keyof Parameters {
  return Object.hasOwn(ALL, name);
}

/** Those named in "name=value,…". The last of a name counts. */
export function parseParameters(text: string): Partial<Parameters> {
  const settings = settingsIn(text).filter(([name]) => !RETIRED.includes(name));
  return Object.fromEntries(
    settings.map(([name, written = '']) => {
      if (!isParameter(name)) throw new InputError(`there is no parameter "${name}"`);
      const { least, most, whole } = ALL[name];
      const value = written === '' ? NaN : Number(written);
      if (value >= least && value <= most && (!whole || Number.isInteger(value))) return [name, value];
      throw new InputError(
        `${name} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}, not "${written}"`,
      );
    }),
  );
}

export function retiredParameters(text: string): string[] {
  return RETIRED.filter((retired) => settingsIn(text).some(([name]) => name === retired));
}

function settingsIn(text: string): string[][] {
  const settings = text.split(',').filter((setting) => setting.trim() !== '');
  return settings.map((setting) => setting.split(/=(.*)/s).map((part) => part.trim()));
}

export function formatParameters(parameters: Partial<Parameters>): string {
  return Object.entries(parameters)
    .map(([name, value]) => `${name}=${value}`)
    .join(',');
}

/** The whole table, with these changes. */
export function resolveParameters(text = ''): Parameters {
  const usual = Object.fromEntries(parameterTable().map(({ name, default: value }) => [name, value]));
  return { ...(usual as Parameters), ...parseParameters(text) };
}
