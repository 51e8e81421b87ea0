import type { VNode } from 'preact';
import { Button } from '../../shared/controls';
import { formatCount, formatShare } from '../../shared/format';
import { Icon } from '../../shared/Icon';
import { Banner, Card, Legend, Stat, Stats } from '../../shared/layout';
import { COLOURS, sentence } from '../look';
import type { Scene } from '../scene';
import { TERMS } from '../terms';

export function Totals({ scene }: { scene: Scene }): VNode {
  const { round, found, findings } = scene;
  if (found.unavailable) {
    const { reason, nearest } = found.unavailable;
    return (
      <Banner level="info" testId="no-blame">
        {sentence(reason)} There is no blame to show.{' '}
        {nearest !== null && (
          <button class="link" data-testid="nearest-round" onClick={() => scene.pickRound(nearest)}>
            Go to round {nearest}, the nearest with labels.
          </button>
        )}
      </Banner>
    );
  }
  const labels = found.report?.labels;
  const { kept = 0, withoutPenalties = 0, blamed = 0, joint = 0 } = labels ?? {};
  const dueToCuts = Math.max(0, kept - withoutPenalties);
  // Blame is counted among the kept labels, and not by pricing again, so it gives the shares but not their total.
  const shares = [
    { label: 'For one cut', share: blamed / (blamed + joint), colour: COLOURS.blame, definition: TERMS.blamed },
    { label: 'For several together', share: joint / (blamed + joint), colour: COLOURS.joint, definition: TERMS.joint },
  ];
  const base = { label: 'Without penalties', colour: COLOURS.memory, definition: TERMS.withoutPenalties };
  const parts = [
    { ...base, count: withoutPenalties },
    ...shares.map((one) => ({ ...one, count: one.share * dueToCuts })),
  ];
  const aside = labels ? (
    <Button
      icon="export"
      title="Export this round's pricing problem as JSON"
      testId="export-pricing"
      onClick={() => scene.ask({ type: 'export-pricing', round: round.round })}
    />
  ) : (
    <span class="busy" role="status">
      <Icon name="loading" spin /> Pricing it again…
    </span>
  );
  const failure = findings.failure?.task === 'details' && findings.failure.round === round.round && findings.failure;
  return (
    <Card title={`What cuts cost in round ${round.round}`} aside={aside} testId="totals">
      <Stats>
        <Stat label="Labels kept" definition={TERMS.kept} testId="labels-kept">
          {formatCount(labels?.kept)}
        </Stat>
        <Stat label={base.label} definition={base.definition} testId="labels-without">
          {formatCount(labels?.withoutPenalties)}
        </Stat>
        <Stat label="Due to cuts" definition={TERMS.dueToCuts}>
          {formatCount(labels && dueToCuts)}
          {dueToCuts > 0 && <small> {formatShare(dueToCuts / kept)}</small>}
        </Stat>
      </Stats>
      <div class="split-bar" aria-hidden="true">
        {parts.map(
          ({ label, count, colour }) => count > 0 && <span key={label} style={{ flex: count, background: colour }} />,
        )}
      </div>
      <Legend items={[base, ...shares.map((one) => ({ ...one, value: formatShare(one.share) }))]} />
      {labels && labels.recorded !== kept && (
        <Banner level="warning">
          The run recorded {formatCount(labels.recorded)} labels, with CutScope {scene.state.header.version}. The
          figures here are those of this version's pricing.
        </Banner>
      )}
      {failure && <Banner level="error">{sentence(failure.message)}</Banner>}
    </Card>
  );
}
