// Options as the user types them: `memory=full; time-limit=60`.
import { z } from 'zod';
import { readSettings } from '../options/namedSettings';

/** Only the options that somebody chose, so that a plan keeps its meaning when the solver gains options. */
export const chosenOptionsSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]));
export type ChosenOptions = z.infer<typeof chosenOptionsSchema>;

/** Names are those of the flags or of the settings, or of tuning parameters. */
export function parseSettings(text: string): ChosenOptions {
  return readSettings(text.split(';').filter((setting) => setting.trim() !== ''));
}

export function formatSettings(options: ChosenOptions): string {
  return Object.entries(options)
    .map(([name, value]) => (name === 'parameters' ? String(value).replaceAll(',', '; ') : `${name}=${value}`))
    .join('; ');
}
