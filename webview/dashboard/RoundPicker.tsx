import type { TargetedEvent, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../shared/controls';
import { Term } from '../shared/Term';
import { METRICS } from './metrics';

interface RoundPickerProps {
  round: number;
  first: number;
  last: number;
  /** The user chose this round. */
  picked: boolean;
  live: boolean;
  onPick(round: number | null): void;
}

export function RoundPicker({ round, first, last, picked, live, onPick }: RoundPickerProps): VNode {
  // While the user types, a live run must not write over the field.
  const [typed, setTyped] = useState<string | null>(null);
  const pick = (wanted: number): void => onPick(Math.max(first, Math.min(last, wanted)));
  const commit = ({ currentTarget: { value } }: TargetedEvent<HTMLInputElement>): void => {
    if (typed !== null && /^\d+$/.test(value.trim())) pick(Number(value));
    setTyped(null);
  };
  return (
    <div class="round-picker" role="group" aria-label="Selected round">
      <input
        type="range"
        hidden={first === last}
        aria-label="Round"
        min={first}
        max={last}
        value={round}
        onInput={(event) => pick(event.currentTarget.valueAsNumber)}
      />
      <Term definition={METRICS.round.definition}>Round</Term>
      <input
        type="text"
        inputMode="numeric"
        aria-label="Round number"
        data-testid="round"
        style={{ width: `${String(last).length + 2}ch` }}
        value={typed ?? String(round)}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit(event)}
      />
      <span class="last">
        of <span data-testid="last-round">{last}</span>
      </span>
      <div role="toolbar" aria-label="Go to a round">
        <Button
          grouped
          icon="chevron-left"
          title="Previous round"
          testId="previous-round"
          onClick={() => pick(round - 1)}
        />
        <Button grouped icon="chevron-right" title="Next round" testId="next-round" onClick={() => pick(round + 1)} />
        <Button
          grouped
          icon={live ? 'arrow-circle-right' : 'discard'}
          title={live ? 'Follow the run' : "Back to the root's last round with labelling"}
          testId="follow"
          disabled={!picked}
          onClick={() => onPick(null)}
        />
      </div>
    </div>
  );
}
