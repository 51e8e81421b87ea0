// Options as the user types them: `memory=full; time-limit=60`.
import { z } from 'zod';
import { InputError } from '../problem/inputError';
import { parseOptions } from '../runs/options';

/** Only the options that somebody chose, so that a plan keeps its meaning when the solver gains options. */
export const chosenOptionsSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]));
export type ChosenOptions = z.infer<typeof chosenOptionsSchema>;

/** Names are those of the flags or of the settings. */
export function parseSettings(text: string): ChosenOptions {
  const defaults: ChosenOptions = parseOptions({});
  const entries = text.split(';').filter((setting) => setting.trim() !== '');
  return Object.fromEntries(
    entries.map((setting) => {
      const [written, value] = setting.split(/=(.*)/s).map((part) => part.trim());
      const name = written.replace(/^--/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
      if (!Object.hasOwn(defaults, name)) throw new InputError(`there is no option "${written}"`);
      if (!value) throw new InputError(`option ${written} needs a value, as in ${written}=${defaults[name] ?? 60}`);
      if (typeof defaults[name] === 'string') return [name, value];
      if (value === 'true' || value === 'false') return [name, value === 'true'];
      return [name, Number.isNaN(Number(value)) ? value : Number(value)];
    }),
  );
}

export function formatSettings(options: ChosenOptions): string {
  return Object.entries(options)
    .map(([name, value]) => `${name}=${value}`)
    .join('; ');
}
