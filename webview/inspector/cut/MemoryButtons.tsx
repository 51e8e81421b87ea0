import type { VNode } from 'preact';
import type { CutRow } from '../../../src/sentences/bargains';
import { Button } from '../../shared/controls';

const LABELS = { shrink: 'Shrink', node: 'Node', arc: 'Arc', full: 'Full' };

interface MemoryButtonsProps {
  cuts: readonly CutRow[];
  onAsk(kind: keyof typeof LABELS): void;
  onEdit?(): void;
}

/** The other memories that these cuts could have. */
export function MemoryButtons({ cuts, onAsk, onEdit }: MemoryButtonsProps): VNode {
  const kinds = (['shrink', 'node', 'arc', 'full'] as const).filter((kind) =>
    cuts.some(({ memory }) => memory.kind !== kind),
  );
  return (
    <div class="row">
      {kinds.map((kind) => (
        <Button key={kind} testId={`what-if-${kind}`} onClick={() => onAsk(kind)}>
          {LABELS[kind]}
        </Button>
      ))}
      {onEdit && (
        <Button testId="edit-memory" onClick={onEdit}>
          Edit on the map
        </Button>
      )}
    </div>
  );
}
