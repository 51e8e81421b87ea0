import { optionFault } from '../../src/options/optionFault';
import { optionsSchema, type SolveOptions } from '../../src/options/options';
import { optionTable, type OptionInfo } from '../../src/options/optionTable';

export type OptionName = keyof SolveOptions;
export type Entry = string | boolean;
/** The form as it was typed. */
export type Draft = Record<OptionName, Entry>;

export interface Reading {
  /** With the default in place of each faulty entry. */
  options: SolveOptions;
  faults: Partial<Record<OptionName, string>>;
}

export const OPTIONS = optionTable();

export const toEntry = (value: unknown): Entry => (typeof value === 'boolean' ? value : String(value ?? ''));

export function toDraft(options: Partial<SolveOptions>): Draft {
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name, toEntry(value)])) as Draft;
}

export function readDraft(draft: Draft): Reading {
  const faults: Reading['faults'] = {};
  const values = OPTIONS.map((option) => {
    const { name } = option;
    const parsed = optionsSchema.shape[name].safeParse(valueOf(option, draft[name]), { reportInput: true });
    if (!parsed.success) faults[name] = sentence(optionFault({ ...parsed.error.issues[0], path: [name] }));
    return [name, parsed.success ? parsed.data : option.default];
  });
  return { options: Object.fromEntries(values) as SolveOptions, faults };
}

/** An empty field means the default. */
function valueOf({ type }: OptionInfo, entry: Entry): unknown {
  if (typeof entry === 'boolean') return entry;
  const text = entry.trim();
  if (text === '') return undefined;
  return type !== 'string' && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** The fault stands under its field, so it need not name it. */
function sentence(fault: string): string {
  const text = fault.replace(/^option \w+: /, '').replace('leave it unset', 'leave it empty');
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
