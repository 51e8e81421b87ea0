import { spearman, type RoundMeasurement } from './measure';
import type { Recording } from './record';
import type { Removals, Trade } from './removals';

export interface Measured {
  name: string;
  round: RoundMeasurement;
  removals: Removals;
  recorded: Recording;
  /** The same solve without snapshots and without a run file. */
  bare: Recording;
}

const sum = (values: number[]): number => values.reduce((all, value) => all + value, 0);
const markdown = (rows: (string | number)[][]): string =>
  rows
    .toSpliced(
      1,
      0,
      rows[0].map(() => '---'),
    )
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');

export function roundTable(runs: Measured[]): string {
  const head = [
    'instance',
    'active cuts',
    'labels',
    'ρ blame',
    'ρ dual',
    'ρ memory',
    'repeated',
    'analysis',
    'selection',
  ];
  const rows = runs.map(
    ({ name, round: { active, labels, correlations, repeated, analysisSeconds, selectionSeconds } }) => [
      name,
      active,
      labels.toLocaleString('en-US'),
      ...Object.values(correlations).map((value, at) => (active < 10 ? '–' : value.toFixed(at === 0 ? 3 : 2))),
      repeated.join(' of '),
      `${analysisSeconds.toFixed(2)} s`,
      active < 2
        ? '–'
        : `${[selectionSeconds[selectionSeconds.length >> 1], selectionSeconds.at(-1)!].map((seconds) => Math.ceil(1000 * seconds)).join(' / ')} ms`,
    ],
  );
  return markdown([head, ...rows]);
}

export function removalTable(runs: Measured[]): string {
  const correlation = (cuts: Removals['cuts']): number =>
    spearman(
      cuts.map(({ blame }) => blame),
      cuts.map(({ saved }) => saved),
    );
  const row = (name: string, cuts: Removals['cuts'], rho: number): (string | number)[] => [
    name,
    cuts.length,
    rho.toFixed(2),
    cuts.filter(({ saved, beyondNoise }) => beyondNoise && saved > 0).length,
    cuts.filter(({ beyondNoise }) => !beyondNoise).length,
    cuts.filter(({ saved, beyondNoise }) => beyondNoise && saved < 0).length,
  ];
  const ranked = runs.filter(({ removals }) => removals.cuts.length >= 10);
  const mean = sum(ranked.map(({ removals }) => correlation(removals.cuts))) / ranked.length;
  return markdown([
    ['instance', 'cuts removed', 'ρ blame', 'fewer labels', 'within the noise', 'more labels'],
    ...ranked.map(({ name, removals }) => row(name, removals.cuts, correlation(removals.cuts))),
    row(
      'all; ρ is the mean',
      ranked.flatMap(({ removals }) => removals.cuts),
      mean,
    ),
  ]);
}

/** Whether blame at least finds the cuts whose removal pays. */
export function removalSummary(runs: Measured[]): string {
  const paying = (from: number, to: number): string => {
    const cuts = runs.flatMap(({ removals: { cuts } }) => cuts.slice(from * cuts.length, to * cuts.length));
    return `${cuts.filter(({ saved, beyondNoise }) => beyondNoise && saved > 0).length} of ${cuts.length}`;
  };
  return `A removal gave fewer labels for ${paying(0, 0.2)} cuts in the most blamed fifth, and for ${paying(0.2, 1)} of the rest.`;
}

export function suggestionTable(runs: Measured[]): string {
  const signed = (value: number, decimals: number): string =>
    `${+value.toFixed(decimals) === 0 ? '' : value < 0 ? '−' : '+'}${Math.abs(value).toFixed(decimals)}`;
  const show = ({ saved, lost }: Trade): string => `${signed(-saved, 1)} %, ${signed(-lost, 3)}`;
  const rate = ({ saved, lost }: Trade): number => saved / lost;
  const times = (suggested: Trade, random: Trade): string =>
    suggested.lost === 0 || random.saved <= 0 ? '–' : (rate(suggested) / rate(random)).toFixed(1);
  const found = runs.flatMap(({ removals }) => removals.suggestion ?? []);
  const mean = (key: 'suggested' | 'random' | 'continued'): Trade => ({
    saved: sum(found.map((one) => one[key].saved)) / found.length,
    lost: sum(found.map((one) => one[key].lost)) / found.length,
  });
  const cells = (suggested: Trade, random: Trade, continued: Trade): string[] => [
    show(suggested),
    show(random),
    times(suggested, random),
    show(continued),
  ];
  return markdown([
    ['instance', 'cuts', 'suggested', 'random', 'advantage', 'continued', 'search'],
    ...runs.map(({ name, removals: { suggestion: one } }) =>
      one
        ? [name, one.cuts, ...cells(one.suggested, one.random, one.continued), `${one.seconds.toFixed(1)} s`]
        : [name, 'none', '', '', '', '', ''],
    ),
    ['mean', '', ...cells(mean('suggested'), mean('random'), mean('continued')), ''],
  ]);
}

export function recordingSummary(runs: Measured[]): string {
  const [recorded, bare] = [sum(runs.map((run) => run.recorded.seconds)), sum(runs.map((run) => run.bare.seconds))];
  const shares = runs.map((run) => (100 * run.recorded.writingSeconds) / run.recorded.seconds);
  const writing = (100 * sum(runs.map((run) => run.recorded.writingSeconds))) / recorded;
  const same = runs.filter((run) => run.recorded.counts === run.bare.counts).length;
  return [
    `The roots took ${recorded.toFixed(1)} s with a run file and snapshots, and ${bare.toFixed(1)} s with neither.`,
    `Timed on its own, writing the file took ${writing.toFixed(1)} % of that, and at most ${Math.max(...shares).toFixed(1)} % on one instance.`,
    `Labels, checks, pivots and bound were the same in every round on ${same} of ${runs.length} instances.`,
  ].join('\n');
}

export function estimateTable(runs: Measured[]): string {
  const bounds = runs.flatMap(({ removals }) => removals.cuts);
  const measured = bounds.map((cut) => cut.lost);
  const row = (title: string, values: number[]): (string | number)[] => [
    title,
    spearman(values, measured).toFixed(2),
    (sum(values) / sum(measured)).toFixed(2),
    values.filter((value, at) => value > measured[at] + 1e-4).length,
    values.filter((value, at) => value < measured[at] / 2 - 1e-4).length,
  ];
  return markdown([
    [`${bounds.length} cuts`, 'ρ', 'sum / measured sum', 'too high', 'under half'],
    row(
      'our estimate',
      bounds.map((cut) => cut.estimated),
    ),
    row(
      'dual × violation',
      bounds.map((cut) => cut.dualTimesViolation),
    ),
  ]);
}
