import { toMarkdown } from './documents';
import { toLatex } from './latex';
import type { Layout } from './layout';
import { toCsv } from './records';
import { buildReport } from './report';
import type { RunProgress } from './samples';

export const EXPORT_FORMATS = {
  csv: { title: 'CSV', extension: 'csv' },
  markdown: { title: 'Markdown', extension: 'md' },
  latex: { title: 'LaTeX', extension: 'tex' },
} as const;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** `scope` is the instance that the summary describes, or null for the means. CSV always has every run. */
export function exportComparison(
  format: ExportFormat,
  layout: Layout,
  progress: RunProgress[],
  scope: number | null = null,
): string {
  if (format === 'csv') return toCsv(layout, progress);
  const report = buildReport(layout, progress, { scope, curveInstance: 0 });
  return format === 'markdown' ? toMarkdown(report) : toLatex(report);
}
