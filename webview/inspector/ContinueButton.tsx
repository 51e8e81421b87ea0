import type { ComponentChildren, VNode } from 'preact';
import type { CutChanges } from '../../src/runs/continuation';
import { Button } from '../shared/controls';
import type { RoundScene } from './scene';

interface ContinueButtonProps {
  scene: RoundScene;
  changes: Partial<CutChanges>;
  testId: string;
  children: ComponentChildren;
}

export function ContinueButton({ scene, changes, testId, children }: ContinueButtonProps): VNode {
  const { drop = [], dropFamilies = [], memories = [] } = changes;
  return (
    <Button
      icon="debug-continue"
      title={
        scene.whyNotContinue ??
        `Start a new run from round ${scene.round.round} with this change. This run stays as it is.`
      }
      disabled={scene.whyNotContinue !== null}
      testId={testId}
      onClick={() => scene.continueWith({ drop, dropFamilies, memories })}
    >
      {children}
    </Button>
  );
}
