import { optionsSchema, type SolveOptions } from '../options/options';
import { parameterTable, resolveParameters } from '../options/parameters';
import { differingOptions } from './layout';

export interface Difference {
  name: string;
  description: string;
  /** By set of options. */
  values: (string | number | boolean | null)[];
}

/** The options on which these disagree, and then the tuning parameters, each by its own name. */
export function differences(all: SolveOptions[]): Difference[] {
  const options = differingOptions(all)
    .filter((name) => name !== 'parameters')
    .map((name) => ({
      name,
      description: optionsSchema.shape[name].description ?? '',
      values: all.map((one) => one[name]),
    }));
  const tunings = all.map(({ parameters }) => resolveParameters(parameters));
  const parameters = parameterTable()
    .map(({ name, description }) => ({ name, description, values: tunings.map((tuning) => tuning[name]) }))
    .filter(({ values }) => new Set(values).size > 1);
  return [...options, ...parameters];
}
