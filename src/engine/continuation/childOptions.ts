import { InputError } from '../../problem/inputError';
import { parseOptions, type SolveOptions } from '../../options/options';

/** Cuts, fixings and solutions hold for one problem only. */
const OF_THE_PROBLEM = ['fleet', 'distances'] as const;

/** The parent's options with the given ones over them. Throws an InputError that names one that cannot change. */
export function childOptions(parent: SolveOptions, given: Record<string, unknown>): SolveOptions {
  const options = parseOptions({ ...parent, ...given });
  for (const name of OF_THE_PROBLEM.filter((name) => options[name] !== parent[name])) {
    throw new InputError(
      `${name} cannot change in a continued run, since it makes another problem: keep ${parent[name]}, or solve anew`,
    );
  }
  if (options.ladder !== '' && options.ladder !== parent.ladder) {
    throw new InputError('ladder cannot be set in a continued run, since its rungs start from an LP without cuts');
  }
  return { ...options, ladder: '' };
}

/** The parent's values of the options that differ. */
export function replacedOptions(parent: SolveOptions, child: SolveOptions): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(parent).filter(([name, value]) => child[name as keyof SolveOptions] !== value),
  );
}
