import type { VNode } from 'preact';
import type { CutRow } from '../../src/sentences/bargains';
import { formatAmount } from '../../src/sentences/cutSentences';
import { PALETTE } from '../shared/colours';
import { UNKNOWN } from '../shared/format';
import { Term } from '../shared/Term';
import { TERMS } from './terms';

/** From this width the inspector stands beside the table. */
export const WIDE = 980;

export const COLOURS = {
  blame: PALETTE.vermilion,
  joint: PALETTE.orange,
  memory: PALETTE.grey,
  /** A witness's two partial routes, and any route that is singled out. */
  cheaper: PALETTE.green,
  kept: PALETTE.pink,
  route: PALETTE.green,
} as const;

export function boundText({ bound, measured }: CutRow): string {
  return bound === null ? UNKNOWN : `${measured ? '' : '≈ '}${formatAmount(bound)}`;
}

export function sentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}${message.endsWith('.') ? '' : '.'}`;
}

export function BadBargain(): VNode {
  return (
    <span class="tag warning">
      <Term definition={TERMS.badBargain}>Bad bargain</Term>
    </span>
  );
}
