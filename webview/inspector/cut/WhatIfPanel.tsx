import type { ComponentChildren, VNode } from 'preact';
import type { CutRow } from '../../../src/sentences/bargains';
import type { WhatIf } from '../../../src/runs/diagnosis';
import { Button } from '../../shared/controls';
import { Empty } from '../../shared/layout';
import { Term } from '../../shared/Term';
import { ContinueButton } from '../ContinueButton';
import { wholeFamily, type Scene } from '../scene';
import { TaskStatus } from '../TaskStatus';
import { WhatIfResults } from './WhatIfResults';

interface WhatIfPanelProps {
  scene: Scene;
  cuts: readonly CutRow[];
  onEdit?(): void;
  children?: ComponentChildren;
}

const SAME_DUALS =
  'Repeats the pricing call. Routes still pay the penalty, but dominance ignores it. This is what blame predicts.';
const CONVERGE = "Changes the round's LP, and runs column generation on it until it converges.";
const REBUILT =
  'Node and arc memories are built anew, to cover the routes that violated the cut and those that it now counts. Shrink keeps only what the routes of this LP solution need.';
const FAMILY = 'A new run from this round, in which no cut of this family is kept or separated.';

export function WhatIfPanel({ scene, cuts, onEdit, children }: WhatIfPanelProps): VNode {
  const { found, round } = scene;
  if (found.unavailable) return <Empty>A what-if needs a round whose pricing can be repeated.</Empty>;
  const ids = cuts.map(({ id }) => id).sort((a, b) => a - b);
  const button = (kind: Exclude<WhatIf['kind'], 'edit'>, label: string): VNode => (
    <Button
      key={kind}
      testId={`what-if-${kind}`}
      onClick={() => scene.ask({ type: 'what-if', round: round.round, whatIfs: [{ kind, cuts: ids }] })}
    >
      {label}
    </Button>
  );
  const otherKinds = (['node', 'arc', 'full'] as const).filter((kind) =>
    cuts.some(({ memory }) => memory.kind !== kind),
  );
  const family = wholeFamily(scene, cuts);
  const one = cuts.length === 1;
  return (
    <>
      <div class="questions">
        <Term definition={SAME_DUALS}>Same duals</Term>
        <div class="row">{button('waive', one ? 'Waive its penalty' : 'Waive their penalties')}</div>
        <Term definition={CONVERGE}>New LP</Term>
        <div class="row">{button('remove', one ? 'Remove the cut' : 'Remove the cuts')}</div>
        <Term definition={`${CONVERGE} ${REBUILT}`}>New memory</Term>
        <div class="row">
          {button('shrink', 'Shrink')}
          {otherKinds.map((kind) => button(kind, { node: 'Node', arc: 'Arc', full: 'Full' }[kind]))}
          {onEdit && (
            <Button testId="edit-memory" onClick={onEdit}>
              Edit on the map
            </Button>
          )}
        </div>
        {family && (
          <>
            <Term definition={FAMILY}>New run</Term>
            <div class="row">
              <ContinueButton scene={scene} changes={{ dropFamilies: [family] }} testId="continue-family">
                Continue without family
              </ContinueButton>
            </div>
          </>
        )}
      </div>
      {children}
      <TaskStatus scene={scene} task="what-if" />
      <WhatIfResults scene={scene} results={found.results.filter(({ whatIf }) => whatIf.cuts.join() === ids.join())} />
    </>
  );
}
