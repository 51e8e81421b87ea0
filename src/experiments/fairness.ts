// Which columns can be set against each other, and what a reader must be told where they differ in kind.
import type { SolveOptions } from '../runs/options';
import type { Column } from './layout';

function endOfLabelling({ rootOnly, enumeration, lateEnumeration }: SolveOptions): string {
  if (rootOnly) return 'with every arc';
  if (!enumeration) return 'with arcs fixed';
  return lateEnumeration ? 'enumerating late' : 'enumerating early';
}

/** Whether their last calls come at the same point of the root. Otherwise the one that stops first would look cheap. */
export function labelsAlike(one: Column, other: Column): boolean {
  return endOfLabelling(one.options) === endOfLabelling(other.options);
}

/** How to read the table, wherever it is printed. */
export function remarksOn(columns: Column[], baseline: Column): string[] {
  const names = (some: Column[]): string => some.map(({ name }) => `"${name}"`).join(', ');
  const remarks = [];
  const unlike = columns.filter((column) => !labelsAlike(column, baseline));
  if (unlike.length > 0) {
    remarks.push(
      `No pricing cost for ${names(unlike)}: with other settings of rootOnly or enumeration than ${names([baseline])}, ` +
        'labelling ends at another point of the root.',
    );
  }
  if (columns.some(({ continues }) => continues) && columns.slice(1).some(({ continues }) => !continues)) {
    remarks.push(
      `Time and labels in all include the earlier steps for ${names(columns.filter(({ continues }) => continues))}. ` +
        'A run of its own takes a shorter way to the same cuts.',
    );
  }
  if (columns.some(({ fromRound }) => fromRound !== undefined)) {
    remarks.push("A continued run's time and labels in all include its parent's, up to the round that it starts from.");
  }
  return remarks;
}

/** For the user at the screen, and not for the tables of a paper. */
export function hintsOn(columns: Column[], hasSpread: boolean): string[] {
  const hints = [];
  if (columns.some(({ options }) => options.rootOnly)) {
    hints.push(
      'Root-only gaps are larger than the root gap of Solve, which also fixes arcs and enumerates routes at the root.',
    );
  }
  if (columns.length > 1 && !hasSpread) {
    hints.push(
      'With one seed, a small difference may be chance. With several, the table says which exceed the spread.',
    );
  }
  return hints;
}
