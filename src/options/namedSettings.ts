import { InputError } from '../problem/inputError';
import { parseOptions } from './options';
import { isParameter } from './parameters';

export type NamedSettings = Record<string, string | number | boolean | null>;

/** Reads NAME=VALUE for options, by their flags or settings, and for parameters, which join the option of that name. */
export function readSettings(settings: readonly string[], earlier: NamedSettings = {}): NamedSettings {
  const defaults: NamedSettings = parseOptions({});
  const read = { ...earlier };
  for (const setting of settings) {
    const [written, value] = setting.split(/=(.*)/s).map((part) => part.trim());
    const name = written.replace(/^--/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    if (isParameter(name)) read.parameters = [read.parameters, `${name}=${value ?? ''}`].filter(Boolean).join(',');
    else if (!Object.hasOwn(defaults, name)) throw new InputError(`there is no option "${written}"`);
    else if (!value) throw new InputError(`option ${written} needs a value, as in ${written}=${defaults[name] ?? 60}`);
    else if (typeof defaults[name] === 'string') read[name] = value;
    else if (value === 'true' || value === 'false') read[name] = value === 'true';
    else read[name] = Number.isNaN(Number(value)) ? value : Number(value);
  }
  return read;
}
