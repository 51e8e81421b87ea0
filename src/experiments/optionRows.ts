import { PAPER_FAMILIES } from '../problem/cutSelection';
import { differences } from './differences';
import type { Column } from './layout';
import type { Row } from './reportTypes';

/** The options in which the columns differ. */
export function optionRows(columns: Column[]): Row[] {
  return differences(columns.map(({ options }) => options)).map(({ name, description, values }) => ({
    id: `option ${name}`,
    kind: 'option',
    label: name,
    definition: description,
    cells: values.map((value) => ({
      value: null,
      text: name === 'cuts' ? describeCuts(String(value)) : String(value ?? 'none'),
      spread: '',
    })),
  }));
}

/** Eight families written out would make a column wider than a page. */
function describeCuts(list: string): string {
  const items = list.split(',').map((item) => item.trim());
  const missing = PAPER_FAMILIES.filter((family) => !items.includes(family));
  if (missing.length !== 1 || items.some((item) => item !== 'capacity' && !PAPER_FAMILIES.includes(item))) return list;
  return `${items.includes('capacity') ? 'capacity,' : ''}r1c but ${missing[0]}`;
}
