import { memoryText } from '../../sentences/cutSentences';
import type { Outcome, WhatIf, WhatIfResult } from '../../runs/diagnosis';
import * as words from '../../sentences/outcomeSentences';
import { aligned } from './aligned';

const TITLES = {
  waive: 'with the penalty waived in dominance',
  remove: 'removed',
  shrink: "with memory for the LP's solution alone",
  node: 'with node memory',
  arc: 'with arc memory',
  full: 'with full memory',
  edit: 'with an edited memory',
};
const NEAREST = "Measured at the optimal duals nearest the round's own. A change within the noise shows as none.";

export function whatIfTitle({ kind, cuts }: WhatIf, shrunk = TITLES.shrink): string {
  return `${cuts.length === 1 ? 'Cut' : 'Cuts'} ${cuts.join(', ')} ${kind === 'shrink' ? shrunk : TITLES[kind]}`;
}

export function whatIfText(result: WhatIfResult): string {
  const note = result.whatIf.kind === 'waive' ? "Measured at the round's own duals." : NEAREST;
  return `${whatIfTitle(result.whatIf)}\n${figures(result)}\n\n${note}`;
}

export function suggestionsText(suggestions: Outcome[]): string {
  if (suggestions.length === 0) return words.NO_SUGGESTION;
  const each = suggestions.map((one, at) => `${at + 1}. ${words.changesText(one)}\n${figures(one)}`);
  return [...each, NEAREST].join('\n\n');
}

function figures(outcome: Outcome): string {
  const rows = words.figuresOf(outcome).map((figure) => {
    const show = (value: number): string => value.toFixed(figure === 'bound' || figure === 'seconds' ? 3 : 0);
    const values = [outcome.before[figure], outcome.after[figure]].map(show);
    return [`  ${figure}`, ...values, words.changeText(outcome, figure), words.noiseText(outcome, figure)];
  });
  const memories = outcome.memories.map(({ cut, memory }) => `  cut ${cut} remembers ${memoryText(memory)}`);
  return [aligned([['', 'before', 'after', 'change', 'noise'], ...rows], [0]), ...memories].join('\n');
}
