import type { VNode } from 'preact';
import type { WhatIfProgress } from '../../src/messages/inspectorMessages';
import { Button } from '../shared/controls';
import { Icon } from '../shared/Icon';
import { Banner } from '../shared/layout';
import { sentence } from './look';
import type { RoundScene } from './scene';

/** The progress of a task while it runs, and why it failed if it did. */
export function TaskStatus({ scene, task }: { scene: RoundScene; task: WhatIfProgress['task'] }): VNode | null {
  const { progress, failure } = scene.findings;
  if (failure?.task === task && failure.round === scene.round.round) {
    return <Banner level="error">{sentence(failure.message)}</Banner>;
  }
  if (progress?.task !== task) return null;
  const { round, done, total, step } = progress;
  return (
    <div class="busy progress" data-testid={`${task}-progress`}>
      <Icon name="loading" spin />
      <span class="spacer">
        {round !== scene.round.round && `Round ${round}. `}
        {total > 1 && `${done} of ${total} done. `}
        {step}…
      </span>
      <Button testId={`${task}-cancel`} onClick={() => scene.ask({ type: 'cancel' })}>
        Cancel
      </Button>
    </div>
  );
}
