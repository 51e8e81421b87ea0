import { z } from 'zod';
import { readSettings, type NamedSettings } from '../options/namedSettings';
import { optionFault } from '../options/optionFault';
import type { SolveOptions } from '../options/options';
import { isParameter, type Parameters } from '../options/parameters';
import { InputError } from '../problem/inputError';

/** Any solver option or tuning parameter, by its name. */
export type SolverSettings = Partial<SolveOptions & Parameters>;

/** The options that were given, unchecked, with the tuning parameters gathered in the option of that name. */
export function chosenSettings(settings: SolverSettings): NamedSettings {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  return readSettings(
    given.filter(([name]) => isParameter(name)).map(([name, value]) => `${name}=${value}`),
    Object.fromEntries(given.filter(([name]) => !isParameter(name))),
  );
}

/** JavaScript callers have no compiler to check their options. */
export function checkedOptions<Options>(schema: z.ZodType<Options>, options: unknown): Options {
  const parsed = schema.safeParse(options, { reportInput: true });
  if (parsed.success) return parsed.data;
  throw new InputError(optionFault(parsed.error.issues[0]));
}

export function checkedRoutes(routes: unknown): number[][] {
  const { data } = z.array(z.array(z.number())).safeParse(routes);
  if (!data) throw new InputError('a solution must be a list of routes, each a list of customers by number');
  return data;
}
