import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { namesOfFamily } from '../../src/problem/cutSelection';
import { SIX_ROW_FAMILIES } from '../../src/problem/sixRowFamilies';
import { familyColour } from '../shared/colours';
import { CAPACITY, itemsOf, listOf, OFFERED } from '../shared/cutList';
import { Swatch } from '../shared/layout';
import { request } from './request';

/** Switches the families of a cut list on and off. It is disabled while the list has a fault. */
export function FamilyPicker({ list, onChange }: { list: string; onChange(list: string): void }): VNode {
  const items = useMemo(() => itemsOf(list), [list]);
  const has = (members: readonly string[]): boolean => members.every((member) => items?.includes(member));
  const allSixRows = has(SIX_ROW_FAMILIES);
  const own = (items ?? []).filter(
    (item) => !OFFERED.includes(item) && !(allSixRows && SIX_ROW_FAMILIES.includes(item)),
  );

  const chip = (text: string, title: string, members: readonly string[], colour = 'inherit'): VNode => {
    const others = (items ?? []).filter((item) => !members.includes(item));
    return (
      <button
        key={text}
        type="button"
        title={title}
        disabled={!items}
        aria-pressed={has(members)}
        data-grouped=""
        onClick={() => onChange(listOf(has(members) ? others : [...others, ...members]))}
      >
        <Swatch colour={colour} shape={has(members) ? 'dot' : 'ring'} />
        {text}
      </button>
    );
  };
  const family = (key: string): VNode => {
    const names = namesOfFamily(key);
    return chip(key, names.length > 0 ? `In ${names.join(', ')}` : 'Your own vector', [key], familyColour(key));
  };

  return (
    <div class="chips" role="toolbar" aria-label="Families of cuts" data-testid="families">
      {OFFERED.map((item) => (item === CAPACITY ? chip(item, 'Rounded capacity cuts', [item]) : family(item)))}
      {chip(`all ${SIX_ROW_FAMILIES.length} of six rows`, 'With the nine of r1c, these make r1c6', SIX_ROW_FAMILIES)}
      {own.map(family)}
      <button type="button" class="link" data-grouped="" onClick={() => request({ type: 'open-study' })}>
        Multiplier Study
      </button>
    </div>
  );
}
