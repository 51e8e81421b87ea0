// The glossary, in the words that the views show. Terms that explain themselves, such as "Time", are left out.
import { METRICS as COMPARED } from '../../src/experiments/metrics';
import { METRICS } from '../../webview/dashboard/metrics';
import { TERMS } from '../../webview/inspector/terms';
import { DEFINITIONS } from '../../webview/study/definitions';

type Entry = [term: string, definition: string];

const labelled = <Key extends string>(
  from: Record<Key, { label: string; definition: string }>,
  ...keys: Key[]
): Entry[] => keys.map((key) => [from[key].label, from[key].definition]);

const SECTIONS: Record<string, Entry[]> = {
  'Bounds and rounds': labelled(
    METRICS,
    'lowerBound',
    'gap',
    'rootGap',
    'round',
    'roughRounds',
    'rung',
    'lpValue',
    'tailingOff',
    'rollback',
  ),
  Pricing: [
    ...labelled(METRICS, 'labelling', 'checks', 'stages', 'completionBounds', 'smoothing', 'columnPool', 'ngSize'),
    ['Dominated labels', METRICS.dominated.definition],
    ['Kept labels', METRICS.kept.definition],
  ],
  Search: labelled(METRICS, 'fixing', 'enumeration', 'edgeSearch', 'diving', 'strongBranching', 'decision', 'estimate'),
  Cuts: [
    ...labelled(METRICS, 'activeCuts', 'capacityCuts'),
    ['Family', TERMS.family],
    ['Base set', TERMS.baseSet],
    ['Memory', TERMS.memory],
    ['State', TERMS.state],
    ['α', TERMS.alpha],
    ['Dual', TERMS.dual],
  ],
  'What a cut costs': [
    ['Blame', TERMS.blame],
    ['Joint blame', TERMS.joint],
    ['Witness', TERMS.witness],
    ['Bound given', TERMS.bound],
    ['Saved by removal', TERMS.saved],
    ['Bad bargain', TERMS.badBargain],
    ['Noise', TERMS.noise],
    ['Suggestions', TERMS.suggestions],
  ],
  Comparisons: labelled(COMPARED, 'rootBound', 'gap', 'lastCallLabels', 'labelsPerCall', 'labels', 'lastCallGap'),
  Multipliers: [
    ['Points', DEFINITIONS.points],
    ['Facets', DEFINITIONS.facets],
    ['Orbit', DEFINITIONS.orbits],
    ['Rank', DEFINITIONS.rank],
    ['Dominated by', DEFINITIONS.dominatedBy],
  ],
};

export function glossaryPage(): string {
  return [
    '<!-- Written by `npm run manifest` from the definitions in the views. -->',
    '',
    '# Glossary',
    '',
    'The views show these definitions, and those of all their other figures, when you point at a term or give it the focus.',
    ...Object.entries(SECTIONS).flatMap(([title, entries]) => [
      '',
      `## ${title}`,
      '',
      '| term | meaning |',
      '| --- | --- |',
      ...entries.map(([term, definition]) => `| ${term} | ${definition.replaceAll('|', '\\|')} |`),
    ]),
    '',
  ].join('\n');
}
