import { excerpt } from '../../cvrplib/fileError';
import { InputError } from '../../problem/inputError';

export type FieldPath = readonly (string | number)[];

/** A field of a JSON file that is not what it should be. */
export class FieldError extends InputError {
  constructor(
    readonly path: FieldPath,
    expected: string,
    found: string,
  ) {
    super(`${pathText(path)}: expected ${expected}, found ${found}`);
  }
}

/** cuts[3].baseSet[1] */
export function pathText(path: FieldPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${excerpt(step)}`));
  return steps.join('').replace(/^\./, '') || 'the file';
}

export function valueAt(root: unknown, path: FieldPath): unknown {
  return path.reduce((value, step) => Object(value)[step], root);
}

export function valueText(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'string') return `"${excerpt(value)}"`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
