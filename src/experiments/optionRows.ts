import { PAPER_FAMILIES } from '../problem/cutSelection';
import { optionsSchema } from '../runs/options';
import { differingOptions, type Column } from './layout';
import type { Row } from './reportTypes';

/** The options in which the columns differ. */
export function optionRows(columns: Column[]): Row[] {
  return differingOptions(columns.map(({ options }) => options)).map((name) => ({
    id: `option ${name}`,
    kind: 'option',
    label: name,
    definition: optionsSchema.shape[name].description ?? '',
    cells: columns.map(({ options }) => ({
      value: null,
      text: name === 'cuts' ? describeCuts(options.cuts) : String(options[name] ?? 'none'),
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
