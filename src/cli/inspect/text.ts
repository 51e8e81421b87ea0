import { customerCount } from '../../problem/instance';
import { formatLoad } from '../../problem/loads';
import { familyKey } from '../../problem/multipliers';
import { memorySize } from '../../problem/rankOneCut';
import type { CutRow } from '../../sentences/bargains';
import * as words from '../../sentences/cutSentences';
import type { CutStory } from '../../runs/diagnosis';
import { aligned } from './aligned';
import type { Inspection } from './inspection';
import { suggestionsText, whatIfText } from './outcomeText';

const { formatAmount, memoryText } = words;
const UNKNOWN = '-';

export function inspectionText(inspection: Inspection): string {
  const { listed, stories, round, whatIf, suggestions } = inspection;
  if (listed.length === 0) return `${totals(inspection)}\n\nRound ${round.round} has no active rank-1 cut.`;
  const answers = [...(whatIf ? [whatIfText(whatIf)] : []), ...(suggestions ? [suggestionsText(suggestions)] : [])];
  if (answers.length > 0) return [totals(inspection), ...answers].join('\n\n');
  const details = listed.flatMap((cut) =>
    stories.has(cut.id) ? explanation(cut, stories.get(cut.id)!, inspection) : [],
  );
  return [totals(inspection), table(inspection), ...details].join('\n\n');
}

function totals({ header, round, labels, rows }: Inspection): string {
  const { kept, withoutPenalties, blamed, joint } = labels;
  const active = rows.filter(({ dual }) => dual > 0).length;
  const place = round.node === 0 ? 'the root' : `node ${round.node}`;
  const share = `Of those due to cuts, ${words.percent(joint, blamed + joint)} are kept only for several together`;
  return [
    `${header.problem.instance.name}, round ${round.round}, at ${place}: ${active} of ${rows.length} rank-1 cuts active`,
    `Labels kept: ${kept} with the cuts' penalties, ${withoutPenalties} with all of them waived`,
    ...(blamed + joint > 0 ? [share] : []),
  ].join('\n');
}

function table({ header, listed, labelsSaved }: Inspection): string {
  const customers = customerCount(header.problem.instance);
  const columns: [title: string, cell: (cut: CutRow) => string | number | undefined][] = [
    ['cut', (cut) => cut.id],
    ['family', familyKey],
    ['base set', (cut) => cut.baseSet.join(' ')],
    ['memory', (cut) => memorySize(cut.memory, customers)],
    ['dual', (cut) => formatAmount(cut.dual)],
    ['age', (cut) => cut.age],
    ['blame', (cut) => cut.blame!],
  ];
  const notes = ['blame: labels kept that another would dominate if this penalty were waived'];
  if (labelsSaved) {
    columns.push(['saved', (cut) => labelsSaved.get(cut.id)]);
    notes.push('saved: how many fewer labels are kept when it is waived, measured');
  }
  if (listed.some(({ removal }) => removal)) {
    columns.push(['removed', ({ saved }) => (saved === 0 ? 'none' : (saved ?? undefined))]);
    notes.push(
      'removed: how many fewer labels are kept without the cut, measured; it takes the place of blame in the ratio',
    );
  }
  if (listed.some(({ bound, dual }) => bound !== null && dual > 0)) {
    columns.push(
      [
        'bound given',
        ({ bound, measured }) => (bound === null ? undefined : (measured ? '' : '~') + formatAmount(bound)),
      ],
      ['ratio', ({ ratio }) => (ratio === null ? undefined : ratio === Infinity ? 'inf' : ratio.toFixed(0))],
      ['', (cut) => (cut.badBargain ? 'bad bargain' : '')],
    );
    notes.push(
      'bound given: what the bound loses without this cut; ~ is an estimate, which --bound measure replaces',
      'ratio: labels per unit of bound given',
    );
  }
  const cells = listed.map((cut) => columns.map(([, cell]) => cell(cut) ?? UNKNOWN));
  return [aligned([columns.map(([title]) => title), ...cells], [1, 2]), '', ...notes].join('\n');
}

function explanation(cut: CutRow, story: CutStory, { header, rows, labels }: Inspection): string[] {
  const sentences = [
    `Cut ${cut.id}: ${words.inequalityText(cut)}, remembering ${memoryText(cut.memory)}`,
    words.costSentence(cut, rows, labels),
    words.placeSentence(cut, story.places),
    words.benefitSentence(cut),
  ];
  const witnesses = story.witnesses.map((witness) => {
    const pair = [witness.cheaper, witness.kept].map(
      ({ path, cost, load }, at) =>
        `  ${'AB'[at]}: 0 ${path.join(' ')}, reduced cost ${cost.toFixed(3)}, load ${formatLoad(header.problem.instance, load)}`,
    );
    return [`Witness at customer ${witness.customer}`, ...pair, `  ${words.witnessSentence(witness)}`].join('\n');
  });
  const violations = story.violations.map(({ round, violation, routes }) => {
    const lines = routes.map(({ route, value, coefficient, required }) => {
      const need = required ? `, which required ${memoryText(required)}` : '';
      return `  ${value.toFixed(3)} × ${coefficient} on 0 ${route.join(' ')} 0${need}`;
    });
    return [`Violated by ${violation.toFixed(3)} after round ${round}`, ...lines].join('\n');
  });
  const life = story.life.map(({ round, dual, memorySize }) => [round, formatAmount(dual), memorySize]);
  const prose = sentences.filter((sentence) => sentence !== null).join('\n');
  return [prose, ...witnesses, ...violations, aligned([['round', 'dual', 'memory'], ...life])];
}
