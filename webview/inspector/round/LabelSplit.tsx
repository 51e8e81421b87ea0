import type { VNode } from 'preact';
import type { LabelTotals } from '../../../src/runs/diagnosis';
import { formatCount, formatShare } from '../../shared/format';
import { Legend, Stat, Stats } from '../../shared/layout';
import { COLOURS } from '../look';
import { TERMS } from '../terms';

/** The labels of a pricing call, and how many of them are due to cuts. */
export function LabelSplit({ labels }: { labels: LabelTotals | undefined }): VNode {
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
  return (
    <>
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
    </>
  );
}
