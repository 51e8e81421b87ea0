import { InputError } from '../../src/problem/inputError';
import { formatParameters, parameterTable, parseParameters, resolveParameters } from '../../src/options/parameters';
import type { ParameterInfo, Parameters } from '../../src/options/parameters';

export type ParameterName = keyof Parameters;
/** The tuning parameters as they were typed, each in a field of its own. */
export type ParameterDraft = Record<ParameterName, string>;

export const PARAMETERS = parameterTable();

export function toParameterDraft(text: string): ParameterDraft {
  const entries = Object.entries(resolveParameters(text)).map(([name, value]) => [name, String(value)]);
  return Object.fromEntries(entries) as ParameterDraft;
}

/** The value of the option `parameters`. It is `original`, to the letter, while that says the same. */
export function readParameters(
  draft: ParameterDraft,
  original: string,
): { text: string; faults: Partial<ParameterDraft> } {
  const faults: Partial<ParameterDraft> = {};
  const changed: Partial<Parameters> = {};
  for (const parameter of PARAMETERS) {
    const { name, default: usual } = parameter;
    const typed = draft[name].trim();
    const value = typed === '' ? usual : Number(typed);
    if (!isAllowed(name, value)) faults[name] = `It must be ${rangeOf(parameter)}, not "${typed}".`;
    else if (value !== usual) changed[name] = value;
  }
  const before = resolveParameters(original);
  const same = PARAMETERS.every(({ name, default: usual }) => before[name] === (changed[name] ?? usual));
  return { text: same ? original : formatParameters(changed), faults };
}

function rangeOf({ whole, least, most }: ParameterInfo): string {
  return `a ${whole ? 'whole ' : ''}number from ${least} to ${most}`;
}

function isAllowed(name: ParameterName, value: number): boolean {
  try {
    return name in parseParameters(formatParameters({ [name]: value }));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
