import { optionTable } from './optionTable';
import type { SolveOptions } from './options';

export interface ChangedOption {
  name: keyof SolveOptions;
  /** `memory arc`, `no fixing`, `time limit 60 s` */
  text: string;
  /** The option's description, and the value that it differs from. */
  definition: string;
}

const UNITS: Partial<Record<keyof SolveOptions, string>> = { timeLimit: ' s', memoryLimit: ' MB' };

/** The options that differ from `base`, in the order of the reference. What `base` leaves out is the default. */
export function changedOptions(options: SolveOptions, base: Record<string, unknown> = {}): ChangedOption[] {
  return optionTable().flatMap(({ name, flag, description, default: usual }) => {
    const [value, other] = [options[name], name in base ? base[name] : usual];
    if (value === other) return [];
    const words = flag.replaceAll('-', ' ');
    const text =
      value === true ? words : value === false || isUnset(value) ? `no ${words}` : `${words} ${write(name, value)}`;
    return [{ name, text, definition: `${description}\nIn place of: ${write(name, other)}.` }];
  });
}

const isUnset = (value: unknown): boolean => value === null || value === '';

function write(name: keyof SolveOptions, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (name === 'plugin' && !isUnset(value)) return String(value).replace(/^.*[\\/]/, '');
  return isUnset(value) ? 'none' : `${String(value)}${UNITS[name] ?? ''}`;
}
