import { win32 } from 'node:path';
import type { ComparisonEntry } from '../compare/listing';
import type { RunEntry } from '../runs/entry';

interface Branch {
  /** The same for as long as the row means the same. */
  id: string;
  children: Row[];
}
export type InstanceRow = Branch & { kind: 'instance'; name: string; source: string | null; hint: string };
export type RunRow = Branch & { kind: 'run'; entry: RunEntry };
export type ComparisonRow = Branch & { kind: 'comparison'; entry: ComparisonEntry };
export type Row = InstanceRow | RunRow | ComparisonRow;

/** Runs and comparisons by instance, newest first, with each continued run under its parent. */
export function outline(runs: RunEntry[], comparisons: ComparisonEntry[]): InstanceRow[] {
  const runRows = runs.map((entry): RunRow => ({ kind: 'run', id: entry.file, entry, children: [] }));
  const comparisonRows = comparisons.map((entry): ComparisonRow => ({
    kind: 'comparison',
    id: entry.folder,
    entry,
    children: [],
  }));
  const instances = new Map<string, InstanceRow>();
  for (const row of [...runRows, ...comparisonRows].sort((a, b) => timeOf(b) - timeOf(a))) {
    const { name, source } = instanceOf(row);
    const id = `instance ${source ?? name}`;
    const instance = instances.get(id) ?? { kind: 'instance', id, name, source, hint: '', children: [] };
    instances.set(id, instance);
    const parent = row.kind === 'run' && runRows.find(({ entry }) => isParent(entry, row.entry));
    (parent || instance).children.push(row);
  }
  const listed = [...instances.values()].filter(({ children }) => children.length > 0);
  return listed.map((instance) => ({ ...instance, hint: hintFor(instance, listed) }));
}

export const allRows = (rows: Row[]): Row[] => rows.flatMap((row) => [row, ...allRows(row.children)]);

const timeOf = (row: RunRow | ComparisonRow): number => (row.kind === 'run' ? row.entry.started : row.entry.modified);

function isParent({ file, digest, started }: RunEntry, child: RunEntry): boolean {
  const parent = child.digest?.parent;
  // A parent is older, so no files can make a circle.
  return parent?.file === file && parent.startedAt === digest?.startedAt && started < child.started;
}

function instanceOf(row: RunRow | ComparisonRow): { name: string; source: string | null } {
  if (row.kind === 'comparison') {
    const { instances } = row.entry;
    return instances.length === 1 ? instances[0] : { name: 'Several instances', source: null };
  }
  const { digest, file } = row.entry;
  const source = digest?.source?.startsWith('untitled:') ? null : (digest?.source ?? null);
  return { name: digest?.instance || win32.parse(file).name, source };
}

/** The file's name where that is not the instance's, and its folder too where only that tells two apart. */
function hintFor({ name, source }: InstanceRow, all: InstanceRow[]): string {
  if (source === null) return '';
  const { base, name: stem, dir } = win32.parse(source);
  const namesakes = all.filter((other) => other.name === name && win32.basename(other.source ?? '') === base);
  if (namesakes.length > 1) return `${win32.basename(dir)}/${base}`;
  return stem === name ? '' : base;
}
