import { PAPER_FAMILIES, parseCutSelection } from '../../src/problem/cutSelection';
import { InputError } from '../../src/problem/inputError';
import { familyKey } from '../../src/problem/multipliers';

export const CAPACITY = 'capacity';
/** Names that stand for their families, the largest first. */
const SHORT_NAMES = ['r1c6', 'r1c', '3src', '4src', '5src'];

/** `capacity` and the family keys of a cut list; null while it does not parse. */
export function itemsOf(list: string): string[] | null {
  try {
    const { capacity, families } = parseCutSelection(list);
    return [...(capacity ? [CAPACITY] : []), ...families.map(familyKey)];
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The inverse of `itemsOf`, as short as the names allow. */
export function listOf(items: string[]): string {
  const left = new Set(items);
  const names = left.delete(CAPACITY) ? [CAPACITY] : [];
  for (const name of SHORT_NAMES) {
    const keys = itemsOf(name) ?? [];
    if (!keys.every((key) => left.has(key))) continue;
    names.push(name);
    for (const key of keys) left.delete(key);
  }
  return [...names, ...left].join() || 'none';
}

/** What is offered to click, besides the user's own vectors. */
export const OFFERED = [CAPACITY, ...PAPER_FAMILIES, '2:2:2:2/3'];
