import type { ChartOptions, Scale, TooltipItem } from 'chart.js';
import type { VNode } from 'preact';
import { Chart, type Dataset, type Range, type Rule } from '../../shared/chart/Chart';
import type { Segments } from '../../shared/chart/segments';
import { withAlpha } from '../../shared/colours';
import { formatCompact, formatSeconds } from '../../shared/format';
import { useTheme } from '../../shared/theme';
import type { TabProps } from '../tabProps';
import { nodeName } from '../wording';
import { formatTick, momentOf, nearestRound, type Axis } from './axis';

/** What ties the Overview's charts together: one axis, one zoom and one selected round. */
export interface LinkedProps extends TabProps {
  axis: Axis;
  range: Range | null;
  onRange(range: Range | null): void;
}

interface LinkedChartProps {
  link: LinkedProps;
  label: string;
  datasets: Dataset[];
  /** Writes a value in the tooltip. */
  format(value: number, series: string): string;
  y?: NonNullable<ChartOptions<'line'>['scales']>[string];
  rules?: Rule[];
  segments?: Segments;
  /** The datasets have their points at different places, so the tooltip gives only the nearest. */
  unaligned?: boolean;
  testId: string;
}

/** The same for every chart, so that their axes line up. */
const Y_AXIS_WIDTH = 46;

export function LinkedChart({
  link,
  label,
  datasets,
  format,
  y,
  rules = [],
  segments,
  unaligned,
  testId,
}: LinkedChartProps): VNode {
  const { axis, summary, round, onPickRound } = link;
  const theme = useTheme();
  const cursor: Rule[] = summary
    ? [{ axis: 'x', value: axis.place(momentOf(summary)), colour: withAlpha(theme.foreground, 0.6) }]
    : [];
  const title = ([{ parsed }]: TooltipItem<'line'>[]): string => {
    const at = axis.rounds.findLast(({ x }) => x === parsed.x);
    return at ? `Round ${at.round} · ${nodeName(at.node)} · ${formatSeconds(at.t)}` : '';
  };
  const options: ChartOptions<'line'> = {
    parsing: false,
    interaction: unaligned ? { mode: 'nearest' } : { mode: 'index' },
    layout: { padding: { top: 4, right: 10 }, autoPadding: false },
    scales: {
      x: {
        min: axis.min,
        max: axis.max,
        ticks: { callback: (x) => formatTick(axis.kind, Number(x)), ...(axis.kind === 'round' && { precision: 0 }) },
      },
      y: {
        beginAtZero: true,
        ticks: { precision: 0, callback: (value) => formatCompact(Number(value)) },
        afterFit: (scale: Scale) => void (scale.width = Math.max(scale.width, Y_AXIS_WIDTH)),
        ...y,
      } as LinkedChartProps['y'],
    },
    plugins: {
      tooltip: {
        filter: ({ dataset, parsed }) =>
          Boolean(dataset.label) && Number.isFinite(parsed.y) && !(y?.stacked && parsed.y === 0),
        callbacks: {
          title: (items) => (items.length > 0 ? title(items) : ''),
          label: ({ dataset, parsed }) => `${dataset.label}: ${format(parsed.y!, dataset.label!)}`,
        },
      },
    },
  };
  return (
    <Chart
      label={`${label}. The left and right arrow keys change the round.`}
      datasets={datasets}
      options={options}
      rules={[...rules, ...cursor]}
      segments={segments}
      xRange={link.range}
      onXRange={link.onRange}
      onPick={({ x }) => onPickRound(nearestRound(axis, x)?.round ?? null)}
      onStep={(direction) =>
        round !== null &&
        onPickRound(Math.max(axis.rounds[0]?.round ?? 0, Math.min(axis.rounds.at(-1)?.round ?? 0, round + direction)))
      }
      testId={testId}
    />
  );
}
