import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { customerCount } from '../../../src/problem/instance';
import type { WhatIf } from '../../../src/runs/diagnosis';
import { Button } from '../../shared/controls';
import type { MapLayer } from '../../shared/map/MapView';
import { COLOURS } from '../look';
import { clickDraft, startDraft, type MemoryDraft } from './memoryDraft';
import { Stage, type SectionProps } from './Stage';
import { describeMemory } from './WhatIfResults';

interface WhatIfSectionProps extends SectionProps {
  onAsk(whatIf: WhatIf): void;
  /** The questions and their answers, with the editor of the memory between them once that is open. */
  panel(onEdit: () => void, editor: ComponentChildren): VNode;
}

export function WhatIfSection({ onAsk, panel, ...props }: WhatIfSectionProps): VNode {
  const { scene, cut } = props;
  const [draft, setDraft] = useState<MemoryDraft | null>(null);
  const start = (): void => setDraft(startDraft(cut, customerCount(scene.instance)));
  const hint =
    draft?.memory.kind === 'arc'
      ? 'Click both ends of an edge to add or drop it'
      : 'Click a customer to add or drop it; the base set stays';
  const editing = draft && {
    memory: draft.memory,
    hint,
    onClick: (customer: number) => setDraft(clickDraft(draft, cut, customer)),
  };
  const lines: MapLayer[] = draft?.from
    ? [{ kind: 'customers', style: 'ring', colour: COLOURS.kept, customers: [{ customer: draft.from }] }]
    : [];
  const measure = ({ memory }: MemoryDraft): void => onAsk({ kind: 'edit', cuts: [cut.id], memory });
  const editor = draft && (
    <div class="callout stack" data-testid="memory-editor">
      <p>
        {hint}. On the map, N and P go through the customers and Enter picks one. Now:{' '}
        <b>{describeMemory(draft.memory)}</b>.
      </p>
      <div class="row">
        <Button appearance="primary" testId="what-if-edit" onClick={() => measure(draft)}>
          Measure
        </Button>
        <Button onClick={start}>Reset</Button>
        <Button onClick={() => setDraft(null)}>Done</Button>
      </div>
    </div>
  );
  return (
    <Stage {...props} editing={editing ?? undefined} lines={lines}>
      {panel(start, editor)}
    </Stage>
  );
}
