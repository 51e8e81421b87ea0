import type { VNode } from 'preact';
import { seriesColour } from '../../shared/colours';
import { formatCost, formatDecimal } from '../../shared/format';
import { Swatch } from '../../shared/layout';
import { VirtualTable, type Column } from '../../shared/table/VirtualTable';
import { METRICS, titled } from '../metrics';
import type { RouteRow } from './routeRows';

const customers: Column<RouteRow> = {
  key: 'customers',
  title: 'Customers',
  width: 90,
  grow: 1,
  value: ({ route }) => route.length,
  render: ({ route }) => <span title={route.join(' ')}>{route.join(' ')}</span>,
};
const load: Column<RouteRow> = {
  key: 'load',
  ...titled(METRICS.routeLoad),
  width: 48,
  align: 'right',
  value: (row) => row.load,
  render: (row) => row.load.toLocaleString('en', { maximumFractionDigits: 9 }),
};
const cost: Column<RouteRow> = {
  key: 'cost',
  ...titled(METRICS.routeCost),
  width: 54,
  align: 'right',
  value: (row) => row.cost,
  render: (row) => (row.cost === Infinity ? '∞' : formatCost(row.cost)),
};

const COLUMNS: Record<'best' | 'lp', Column<RouteRow>[]> = {
  best: [
    {
      key: 'route',
      title: 'Route',
      width: 48,
      value: ({ index }) => index,
      render: ({ index }) => [<Swatch colour={seriesColour(index)} />, index + 1],
    },
    customers,
    load,
    cost,
  ],
  lp: [
    {
      key: 'value',
      ...titled(METRICS.routeValue),
      width: 92,
      bar: true,
      value: ({ value }) => value,
      render: ({ value }) => formatDecimal(value, 3),
    },
    customers,
    load,
    cost,
  ],
};

interface RouteTableProps {
  kind: 'best' | 'lp';
  rows: RouteRow[];
  selected: number[];
  onSelect(indices: number[]): void;
  empty: string;
}

export function RouteTable({ kind, ...table }: RouteTableProps): VNode {
  return (
    <VirtualTable
      {...table}
      key={kind}
      label={kind === 'best' ? 'Routes of the best solution' : 'Routes of the LP solution'}
      testId="routes"
      columns={COLUMNS[kind]}
      rowKey={({ index }) => index}
      initialSort={kind === 'lp' ? { key: 'value', descending: true } : undefined}
      multiple
    />
  );
}
