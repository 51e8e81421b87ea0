import { mean } from '../../src/experiments/statistics';
import { NAMED_FAMILIES } from '../../src/problem/cutSelection';
import { SIX_ROW_FAMILIES } from '../../src/problem/sixRowFamilies';
import type { Contribution, RootRun } from './measure';

export interface Configuration {
  title: string;
  sixRowFamilies: string[];
  /** By instance. */
  runs: RootRun[];
}

/** The six-row families by falling share of the duals, each with its shares, in per cent, among all 51. */
export function rankFamilies(runs: RootRun[]): (Contribution & { family: string })[] {
  const total = (families: string[], part: keyof Contribution): number =>
    mean(runs.map((run) => families.reduce((sum, family) => sum + (run.families[family]?.[part] ?? 0), 0)));
  return SIX_ROW_FAMILIES.map((family) => {
    const share = (part: keyof Contribution): number => (100 * total([family], part)) / total(SIX_ROW_FAMILIES, part);
    return { family, dual: share('dual'), active: share('active'), blame: share('blame') };
  }).sort((a, b) => b.dual - a.dual);
}

function markdown([heading, ...rows]: string[][]): string {
  const rule = heading.map((_, column) => (column === 0 ? '---' : '---:'));
  return [heading, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A column for each configuration. The first is the baseline of the ratios. */
export function gapTable(instances: string[], configurations: Configuration[]): string {
  const row = (label: string, cell: (configuration: Configuration) => string): string[] => [
    label,
    ...configurations.map(cell),
  ];
  const ratio = (runs: RootRun[], work: 'labels' | 'dominanceChecks'): string =>
    Math.exp(mean(runs.map((run, index) => Math.log(run[work] / configurations[0].runs[index][work])))).toFixed(2);
  return markdown([
    row('root gap, %', ({ title }) => title),
    ...instances.map((name, index) => row(name, ({ runs }) => runs[index].gap.toFixed(3).replace('-0.000', '0.000'))),
    row('**mean**', ({ runs }) => `**${mean(runs.map((run) => run.gap)).toFixed(3)}**`),
    row('six-row families', ({ sixRowFamilies }) => String(sixRowFamilies.length)),
    row('labels, ratio', ({ runs }) => ratio(runs, 'labels')),
    row('dominance checks, ratio', ({ runs }) => ratio(runs, 'dominanceChecks')),
    row('CPU seconds, all nine', ({ runs }) => runs.reduce((sum, run) => sum + run.cpuSeconds, 0).toFixed(0)),
  ]);
}

export function familyTable(runs: RootRun[]): string {
  const chosen = NAMED_FAMILIES.get('r1c6')!;
  return markdown([
    ['family', 'duals, %', 'active cuts, %', 'blame, %', 'in `r1c6`'],
    ...rankFamilies(runs).map(({ family, dual, active, blame }) => [
      `\`${family}\``,
      ...[dual, active, blame].map((share) => share.toFixed(1)),
      chosen.includes(family) ? 'yes' : '',
    ]),
  ]);
}
