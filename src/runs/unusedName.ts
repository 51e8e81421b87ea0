/** The name, numbered if it is taken. */
export function unusedName(name: string, taken: readonly { name: string }[]): string {
  let candidate = name;
  for (let copy = 2; taken.some((other) => other.name === candidate); copy++) candidate = `${name} (${copy})`;
  return candidate;
}
