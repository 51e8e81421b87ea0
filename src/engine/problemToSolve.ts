import { resolveProblem } from '../problem/conventions';
import { InputError } from '../problem/inputError';
import { customerCount, type Instance, type Problem } from '../problem/instance';
import { MAX_SOLVE_CUSTOMERS } from '../problem/limits';
import type { SolveOptions } from '../options/options';

/** Settles the conventions, and refuses an instance that is too large before anything is started for it. */
export function problemToSolve(instance: Instance, options: SolveOptions): Problem {
  refuseTooLargeToSolve(instance.name, customerCount(instance));
  return resolveProblem(instance, options);
}

export function refuseTooLargeToSolve(name: string, customers: number): void {
  if (customers <= MAX_SOLVE_CUSTOMERS) return;
  throw new InputError(`${name} has ${customers} customers, and solving is offered up to ${MAX_SOLVE_CUSTOMERS}`);
}
