import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { cutOf } from '../../src/runs/pricingReport';
import type { CutRow } from '../../src/sentences/bargains';
import { costSentence, placeSentence } from '../../src/sentences/cutSentences';
import { AlphaSection } from '../inspector/cut/AlphaSection';
import { CutCard } from '../inspector/cut/CutCard';
import { MemorySection } from '../inspector/cut/MemorySection';
import { WhatIfSection } from '../inspector/cut/WhatIfSection';
import { WitnessSection } from '../inspector/cut/WitnessSection';
import { TERMS } from '../inspector/terms';
import { usePersistentState } from '../shared/host';
import { FileWhatIfs } from './FileWhatIfs';
import { post, type FileScene } from './scene';

export function FileCutInspector({ scene, cut }: { scene: FileScene; cut: CutRow }): VNode {
  const [section, setSection] = usePersistentState('cuts.section', 'witnesses');
  const { report } = scene;
  const story = useMemo(() => ({ ...cutOf(report.cuts, cut.id), violations: [], life: [] }), [report, cut.id]);
  const [key, props] = [cut.id, { scene, cut, story, loading: false }];
  const panel = (onEdit: () => void, editor: ComponentChildren): VNode => (
    <FileWhatIfs scene={scene} cuts={[cut]} onEdit={onEdit}>
      {editor}
    </FileWhatIfs>
  );
  const whatIf = (
    <WhatIfSection key={key} {...props} panel={panel} onAsk={(one) => post({ type: 'what-if', whatIf: one })} />
  );
  return (
    <CutCard
      scene={scene}
      cut={cut}
      sentences={[
        ['Costs', TERMS.blame, costSentence(cut, scene.rows, report.labels, 'this pricing call')],
        ['Where', TERMS.places, placeSentence(cut, story.places)],
      ]}
      sections={[
        { value: 'witnesses', label: 'Witnesses', view: <WitnessSection key={key} {...props} /> },
        { value: 'memory', label: 'Memory', view: <MemorySection key={key} {...props} /> },
        { value: 'alpha', label: 'α step by step', view: <AlphaSection key={key} {...props} /> },
        { value: 'what-if', label: 'What if', view: whatIf },
      ]}
      section={section}
      onSection={setSection}
    />
  );
}
