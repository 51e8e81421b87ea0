/** The cut lists of the `ladder` option, in order. */
export function ladderRungs(ladder: string): string[] {
  return ladder.trim() === '' ? [] : ladder.split(';').map((rung) => rung.trim());
}
