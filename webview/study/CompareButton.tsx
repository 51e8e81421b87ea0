import type { VNode } from 'preact';
import { Button } from '../shared/controls';
import { ask } from './messages';

export function CompareButton({ family }: { family: string }): VNode {
  return (
    <Button
      icon="git-compare"
      title="Measure what this family adds to 3SRCs, and to the nine families, on your instances"
      testId="compare"
      onClick={() => ask({ type: 'compare', family })}
    >
      Compare
    </Button>
  );
}
