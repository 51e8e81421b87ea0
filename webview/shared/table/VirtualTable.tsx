import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useMemo, useRef, useState } from 'preact/hooks';
import { formatCount } from '../format';
import { Empty } from '../layout';
import { useSize } from '../useSize';
import { Cell, HeaderCell } from './cells';
import { columnsThatFit, largestValue, neededWidth, sortRows, type Column, type Sort } from './columns';
import './table.css';

export type { Column, Sort };

/** As in table.css; the header is one row and a border high. */
const ROW_HEIGHT = 24;
/** Of the note that there are more rows, which covers one. */
const MORE_HEIGHT = 12;
const OVERSCAN = 8;

export interface TableProps<Row, Key extends string | number> {
  label: string;
  /** Keep both the same objects between renders, or the rows are sorted again each time. */
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  rowKey(row: Row): Key;
  initialSort?: Sort;
  onSort?(sort: Sort): void;
  /** The last is the one that the user moved to. */
  selected?: readonly Key[];
  onSelect?(keys: Key[]): void;
  /** Lets Ctrl, Shift and the space bar select several rows. */
  multiple?: boolean;
  /** Enter, or a double click. */
  onActivate?(row: Row): void;
  /** It scrolls beyond this many rows; without it the table takes the room left in a flex column. */
  maxRows?: number;
  empty?: ComponentChildren;
  testId?: string;
}

/** A sortable table that renders only the rows in sight. Arrows, Page Up and Down, Home and End move through it. */
export function VirtualTable<Row, Key extends string | number>(props: TableProps<Row, Key>): VNode {
  const { rowKey, selected = [], maxRows } = props;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const [scrollTop, setScrollTop] = useState(0);
  const [sort, setSort] = useState(props.initialSort ?? null);
  const [cursorKey, setCursorKey] = useState<Key | undefined>(selected.at(-1));
  const anchorKey = useRef(cursorKey);

  const columns = useMemo(() => columnsThatFit(props.columns, width || Infinity), [props.columns, width]);
  const sortColumn = props.columns.find((column) => column.key === sort?.key);
  const rows = useMemo(() => sortRows(props.rows, sortColumn, !!sort?.descending), [props.rows, sortColumn, sort]);
  const largest = useMemo(
    () => columns.map((column) => (column.bar ? largestValue(rows, column) : 0)),
    [rows, columns],
  );
  const indexOf = (key: Key | undefined): number => rows.findIndex((row) => rowKey(row) === key);
  const cursor = indexOf(cursorKey);

  const reveal = (index: number): void => {
    const view = box.current!;
    // One row lower still, where the note of more rows lies.
    const lowest = (index + 3) * ROW_HEIGHT + 1 - view.clientHeight;
    view.scrollTop = Math.min(index * ROW_HEIGHT, Math.max(view.scrollTop, lowest));
  };
  useEffect(() => {
    const index = indexOf(selected.at(-1));
    if (index < 0) return;
    setCursorKey(selected.at(-1));
    reveal(index);
  }, [selected.at(-1)]);

  const choose = (index: number, how: 'only' | 'toggle' | 'range' | 'none'): void => {
    const key = rowKey(rows[index]);
    setCursorKey(key);
    reveal(index);
    if (!props.multiple || how === 'only') props.onSelect?.([key]);
    else if (how === 'toggle')
      props.onSelect?.(selected.includes(key) ? selected.filter((k) => k !== key) : [...selected, key]);
    else if (how === 'range') {
      const anchor = indexOf(anchorKey.current) < 0 ? index : indexOf(anchorKey.current);
      const keys = rows.slice(Math.min(anchor, index), Math.max(anchor, index) + 1).map(rowKey);
      props.onSelect?.(anchor > index ? keys.reverse() : keys);
    }
    if (how !== 'range') anchorKey.current = key;
  };
  const manner = (event: MouseEvent | KeyboardEvent, withControl: 'toggle' | 'none'): Parameters<typeof choose>[1] => {
    if (event.shiftKey) return 'range';
    return event.ctrlKey || event.metaKey ? withControl : 'only';
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== box.current || rows.length === 0) return;
    const page = Math.max(1, Math.floor(height / ROW_HEIGHT) - 2);
    const moves = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity };
    const move = moves[event.key as keyof typeof moves];
    if (move) choose(Math.max(0, Math.min(rows.length - 1, cursor + move)), manner(event, 'none'));
    else if (event.key === ' ') choose(Math.max(0, cursor), 'toggle');
    else if (event.key === 'Enter' && cursor >= 0) props.onActivate?.(rows[cursor]);
    else if (event.key === 'Escape') props.onSelect?.([]);
    else return;
    event.preventDefault();
  };
  const onSort = (next: Sort): void => {
    setSort(next);
    props.onSort?.(next);
    box.current!.scrollTop = 0;
  };

  const inSight = Math.ceil(height / ROW_HEIGHT) + 2 * OVERSCAN;
  const first = Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT) - OVERSCAN, rows.length - inSight));
  const rowsAbove = (y: number): number => Math.floor(y / ROW_HEIGHT) - 1;
  const more = height > 0 && rowsAbove(scrollTop + height + 1) < rows.length;
  const below = more ? rows.length - rowsAbove(scrollTop + height - MORE_HEIGHT) : 0;
  const tracks = columns.map(({ width, grow }) => (grow ? `minmax(${width}px, ${grow}fr)` : `${width}px`)).join(' ');
  const extent = maxRows ? { maxHeight: `${(maxRows + 1) * ROW_HEIGHT + 1}px` } : { flex: '1 1 0', minHeight: '120px' };
  const minWidth = `${neededWidth(columns)}px`;
  return (
    <div
      ref={box}
      class="table"
      role="grid"
      tabIndex={0}
      aria-label={props.label}
      aria-rowcount={rows.length + 1}
      aria-multiselectable={props.multiple}
      aria-activedescendant={cursor >= 0 ? `${id}-${cursor}` : undefined}
      data-testid={props.testId}
      style={{ '--columns': tracks, ...extent }}
      onScroll={(event) => setScrollTop(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
    >
      <div class="table-head" role="rowgroup" style={{ minWidth }}>
        <div role="row" aria-rowindex={1}>
          {columns.map((column) => (
            <HeaderCell key={column.key} column={column} sort={sort} onSort={onSort} />
          ))}
        </div>
      </div>
      <div
        class="table-body"
        role="rowgroup"
        style={{ minWidth, height: `${rows.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}
      >
        {rows.slice(first, first + inSight).map((row, offset) => (
          <div
            key={rowKey(row)}
            id={`${id}-${first + offset}`}
            role="row"
            class={first + offset === cursor ? 'cursor' : undefined}
            aria-rowindex={first + offset + 2}
            aria-selected={selected.includes(rowKey(row))}
            data-key={rowKey(row)}
            onClick={(event) => choose(first + offset, manner(event, 'toggle'))}
            onDblClick={() => props.onActivate?.(row)}
          >
            {columns.map((column, index) => (
              <Cell key={column.key} column={column} row={row} largest={largest[index]} />
            ))}
          </div>
        ))}
      </div>
      {below > 0 && <div class="table-more" aria-hidden="true" data-more={`${formatCount(below)} more below`} />}
      {rows.length === 0 && props.empty && <Empty>{props.empty}</Empty>}
    </div>
  );
}
