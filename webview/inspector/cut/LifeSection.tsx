import type { VNode } from 'preact';
import { formatAmount } from '../../../src/sentences/cutSentences';
import { Chart } from '../../shared/chart/Chart';
import { PALETTE } from '../../shared/colours';
import { formatCount, formatDecimal, plural } from '../../shared/format';
import { Icon } from '../../shared/Icon';
import { Term } from '../../shared/Term';
import { useTheme } from '../../shared/theme';
import { COLOURS } from '../look';
import type { RoundScene } from '../scene';
import { TERMS } from '../terms';
import type { SectionProps } from './Stage';

export function LifeSection({ scene, cut, story, loading }: SectionProps<RoundScene>): VNode | null {
  const theme = useTheme();
  const { life, violations } = story;
  if (loading || life.length === 0) return null;
  const history = scene.findings.history?.cut === cut.id ? scene.findings.history : undefined;
  const blames = new Map(history?.points.map(({ round, blame }) => [round, blame]));
  const now = life.findIndex(({ round }) => round === scene.round.round);
  const series = [
    {
      title: 'Dual',
      definition: TERMS.dual,
      colour: PALETTE.blue,
      values: life.map(({ dual }) => dual),
      show: formatAmount,
    },
    {
      title: 'Memory size',
      definition: TERMS.memory,
      colour: COLOURS.memory,
      values: life.map(({ memorySize }) => memorySize),
      show: formatCount,
    },
    {
      title: 'Blame',
      definition: TERMS.blame,
      colour: COLOURS.blame,
      values: life.map(({ round }) => blames.get(round) ?? null),
      show: formatCount,
    },
  ];
  const regrown = life.filter(({ violation }) => violation !== null);
  const again = regrown.map(({ round, violation }) => `${formatDecimal(violation, 3)} after round ${round}`);
  const [first] = violations;
  const step = (to: number): void => life[to] && scene.pickRound(life[to].round);
  return (
    <div class="stack">
      <p class="callout" data-testid="life-sentence">
        It entered the LP in round {cut.roundAdded}
        {first && `, violated by ${formatDecimal(first.violation, 3)}`}, and was active in{' '}
        {life.filter(({ dual }) => dual > 0).length} of its {plural(life.length, 'round')} on this branch.{' '}
        {again.length > 0 && `Its memory grew when it was violated again, by ${again.join(', ')}.`}
      </p>
      <div class="life">
        {series.map(({ title, definition, colour, values, show }) => (
          <div key={title}>
            <div class="row">
              <h3>
                <Term definition={definition}>{title}</Term>
              </h3>
              <span class="muted">{typeof values[now] === 'number' && show(values[now])}</span>
              {title === 'Blame' && !!history?.pending && <Icon name="loading" spin />}
            </div>
            <Chart
              label={`${title} of cut ${cut.id} by round. The left and right arrows move through its rounds.`}
              height={150}
              zoom="none"
              datasets={[
                {
                  label: title,
                  data: life.map(({ round }, at) => ({ x: round, y: values[at] as number })),
                  borderColor: colour,
                  backgroundColor: colour,
                  pointRadius: 2.5,
                  clip: false,
                },
              ]}
              rules={[{ axis: 'x', value: scene.round.round, colour: theme.accent, dashed: true }]}
              options={{
                interaction: { mode: 'index' },
                scales: {
                  x: {
                    min: life[0].round - 0.5,
                    max: life.at(-1)!.round + 0.5,
                    ticks: { precision: 0 },
                    title: { display: true, text: 'Round' },
                  },
                  y: { beginAtZero: true, grace: '5%', ticks: title === 'Dual' ? {} : { precision: 0 } },
                },
              }}
              onPick={({ point }) => point && step(point.index)}
              onStep={(direction) => step(now + direction)}
            />
          </div>
        ))}
      </div>
      <p class="muted small">
        Click a round to inspect the cut there. Rounds priced by inspection have no blame.{' '}
        {!!history?.skipped && (
          <button class="link" onClick={() => scene.ask({ type: 'trace-blame' })}>
            Work out its blame in {plural(history.skipped, 'more round')}, which repeats their pricing.
          </button>
        )}
      </p>
    </div>
  );
}
