import type { VNode } from 'preact';
import { UNKNOWN } from '../format';
import { Icon } from '../Icon';
import { Bar } from '../layout';
import { Term } from '../Term';
import type { Column, Sort } from './columns';

interface HeaderProps<Row> {
  column: Column<Row>;
  sort: Sort | null;
  onSort(sort: Sort): void;
}

const alignment = <Row,>(column: Column<Row>): string => column.align ?? (column.bar ? 'right' : 'left');

export function HeaderCell<Row>({ column, sort, onSort }: HeaderProps<Row>): VNode {
  const sorted = sort?.key === column.key ? sort : null;
  // Figures start with the largest, names with the first.
  const descending = sorted ? !sorted.descending : alignment(column) === 'right';
  const direction = sorted?.descending ? 'descending' : 'ascending';
  return (
    <div role="columnheader" class={alignment(column)} aria-sort={sorted ? direction : undefined}>
      <button type="button" data-grouped="" onClick={() => onSort({ key: column.key, descending })}>
        <Term definition={column.definition} focusable={false}>
          {column.title}
        </Term>
        {sorted && <Icon name={sorted.descending ? 'arrow-down' : 'arrow-up'} />}
      </button>
    </div>
  );
}

export function Cell<Row>({ column, row, largest }: { column: Column<Row>; row: Row; largest: number }): VNode {
  const { bar, key } = column;
  const content = column.render ? column.render(row) : (column.value(row) ?? UNKNOWN);
  return (
    <div role="gridcell" class={`${alignment(column)}${bar ? ' impact' : ''}`} data-column={key}>
      {bar && <Bar share={Number(column.value(row)) / largest} colour={bar === true ? undefined : bar(row)} />}
      {bar ? <span>{content}</span> : content}
    </div>
  );
}
