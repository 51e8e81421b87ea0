import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useSize } from '../shared/useSize';
import { moveFocus } from './arrowKeys';

/** Pixels: the names of the rows, a column with room to spare, and one that still holds its figures. */
const NAMES = 170;
const ROOMY = 140;
const TIGHT = 80;

interface FigureTableProps {
  /** Without that of the names. */
  columns: number;
  testId: string;
  children: ComponentChildren;
}

/** Columns of one width, so that the bars in them have one scale. They close up before they scroll. */
export function FigureTable({ columns, testId, children }: FigureTableProps): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const each = (useSize(scroller).width - NAMES) / columns;
  const fit = each >= ROOMY ? '' : each >= TIGHT ? 'tight' : 'tight stacked';
  return (
    <div ref={scroller} class="scroller">
      <table class={`figures ${fit}`} style={{ '--columns': columns }} onKeyDown={moveFocus} data-testid={testId}>
        {children}
      </table>
    </div>
  );
}
