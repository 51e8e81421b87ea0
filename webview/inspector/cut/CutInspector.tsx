import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { familyKey } from '../../../src/problem/multipliers';
import type { CutRow } from '../../../src/sentences/bargains';
import * as words from '../../../src/sentences/cutSentences';
import type { CutStory } from '../../../src/runs/diagnosis';
import { familyColour } from '../../shared/colours';
import { Button } from '../../shared/controls';
import { usePersistentState } from '../../shared/host';
import { Swatch } from '../../shared/layout';
import { Segmented } from '../../shared/Segmented';
import { Term } from '../../shared/Term';
import { BadBargain } from '../look';
import { cutsOfFamily, type Scene } from '../scene';
import { TERMS } from '../terms';
import { AlphaSection } from './AlphaSection';
import './cut.css';
import { Inequality } from './Inequality';
import { LifeSection } from './LifeSection';
import { MemorySection } from './MemorySection';
import { WhatIfSection } from './WhatIfSection';
import { WitnessSection } from './WitnessSection';

const SECTIONS = [
  { value: 'witnesses', label: 'Witnesses', View: WitnessSection },
  { value: 'memory', label: 'Memory', View: MemorySection },
  { value: 'alpha', label: 'α step by step', View: AlphaSection },
  { value: 'life', label: 'Life', View: LifeSection },
  { value: 'what-if', label: 'What if', View: WhatIfSection },
] as const;

const UNTOLD: CutStory = { places: [], witnesses: [], violations: [], life: [] };

export function CutInspector({ scene, cut }: { scene: Scene; cut: CutRow }): VNode {
  const [section, setSection] = usePersistentState('cuts.section', 'witnesses');
  const { View, value } = SECTIONS.find((known) => known.value === section) ?? SECTIONS[0];
  const card = useRef<HTMLElement>(null);
  const told = scene.findings.story;
  const story = told?.cut === cut.id && told.round === scene.round.round ? told.story : UNTOLD;
  // A cut's life is much the same from any of its rounds, and its charts must keep the focus between them.
  const lifelong = value === 'life';
  const shown = lifelong && told?.cut === cut.id ? told.story : story;
  const labels = scene.found.report?.labels;
  const sentences = [
    ['Costs', TERMS.blame, labels && words.costSentence(cut, scene.rows, labels)],
    ['Where', 'The customers at which the blamed labels end.', words.placeSentence(cut, story.places)],
    [cut.removal ? 'Removal' : 'Buys', TERMS.bound, words.benefitSentence(cut)],
    [
      cut.removal ? 'Verdict' : 'Try',
      'What these figures suggest. A measured removal overrules blame.',
      words.adviceSentence(cut, story.places),
    ],
  ] as const;
  return (
    <section
      ref={card}
      class="card inspector"
      aria-label={`Cut ${cut.id}`}
      data-testid="inspector"
      aria-busy={story === UNTOLD}
    >
      <header>
        <h2 data-testid="inspected-cut">Cut {cut.id}</h2>
        <span class="tag">
          <Swatch colour={familyColour(familyKey(cut))} />
          <button
            class="link"
            title={`${TERMS.family} Click to select the whole family.`}
            onClick={() => scene.inspect(cutsOfFamily(scene, familyKey(cut)).map(({ id }) => id))}
          >
            {familyKey(cut)}
          </button>
        </span>
        <span class="tag">
          <Term definition={TERMS.dual}>Dual {words.formatAmount(cut.dual)}</Term>
        </span>
        {cut.badBargain && <BadBargain />}
        <span class="spacer" />
        <Button icon="close" title="Close the inspector" onClick={() => scene.select([])} />
      </header>
      <Inequality cut={cut} onCustomer={scene.revealCustomer} />
      <dl class="verdict" data-testid="verdict">
        {sentences.map(
          ([title, definition, text]) =>
            text && (
              <div key={title}>
                <dt>
                  <Term definition={definition}>{title}</Term>
                </dt>
                <dd>{text}</dd>
              </div>
            ),
        )}
      </dl>
      <Segmented
        label="About this cut"
        testId="section"
        value={value as string}
        choices={SECTIONS}
        onChange={(next) => {
          setSection(next);
          // Below the table there is no room for a section.
          if (!scene.wide) requestAnimationFrame(() => card.current?.scrollIntoView({ block: 'start' }));
        }}
      />
      <View
        key={lifelong ? cut.id : `${scene.round.round}-${cut.id}`}
        scene={scene}
        cut={cut}
        story={shown}
        loading={shown === UNTOLD}
      />
    </section>
  );
}
