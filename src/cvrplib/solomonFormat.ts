// Solomon's format: a name, a table VEHICLE with the number and the capacity, and a table CUSTOMER with the depot first.
import { FileError, quote } from './fileError';
import { KEYS, SOLOMON_COLUMNS } from './keywords';
import type { Part } from './layout';
import { rowsOf } from './nodeRows';
import { commaHint } from './numbers';
import { keyPart, tableParts, type TableRow, type Translation } from './table';

const COLUMN_ORDER = /^CUST.*X.*Y.*DEM.*READY.*DUE.*SERV/i;
/** The lines above the heads of the two tables. */
const CAPTION = /^(VEHICLES?|CUSTOMERS?)\s*:?$/i;

/** Null for any other format. */
export function fromSolomonFormat(scanned: Part[]): Translation | null {
  const customers = scanned.find((part) => isTable(part, 'CUSTOMER'));
  if (!customers || scanned.some(({ name }) => name === 'DEMAND_SECTION')) return null;
  const { line } = customers;
  const rows = customerRows(customers);
  const fleet = scanned.find((part) => isTable(part, 'VEHICLE'));
  const others = scanned.filter((part) => part !== customers && part !== fleet && !CAPTION.test(part.written ?? ''));
  const [second] = others.filter((part) => isTable(part, 'CUSTOMER') || isTable(part, 'VEHICLE'));
  if (second) throw new FileError(second.line, `expected one instance, found another table ${second.name}`);
  const title = others.findLast((part) => part.line < (fleet ?? customers).line && !KEYS.has(part.name));
  const named = title && !others.some(({ name }) => name === 'NAME');
  return {
    parts: [
      ...others.map((part) => (named && part === title ? keyPart('NAME', part.written ?? '', part.line) : part)),
      ...(fleet ? fleetKeys(fleet) : []),
      keyPart('DIMENSION', String(rows.length), line),
      keyPart('EDGE_WEIGHT_TYPE', 'FLOOR_2D', line),
      keyPart('SCALE', '10', line),
      ...tableParts(line, rows, {
        NODE_COORD_SECTION: [1, 3],
        DEMAND_SECTION: [3, 4],
        TIME_WINDOW_SECTION: [4, 6],
        SERVICE_TIME_SECTION: [6, 7],
      }),
    ],
    warnings: [],
  };
}

function isTable(part: Part, name: string): boolean {
  return part.kind === 'section' && part.name === name;
}

function fleetKeys(table: Part): Part[] {
  const [, row, another] = [...rowsOf(table)].filter(({ text }) => !CAPTION.test(text));
  const words = row?.text.split(/\s+/, 3) ?? [];
  if (words.length !== 2) {
    const found = `${quote(row?.text ?? '')}${commaHint(row?.text ?? '')}`;
    throw new FileError(row?.line ?? table.line, `expected the number of vehicles and their capacity, found ${found}`);
  }
  if (another) throw new FileError(another.line, `expected one kind of vehicle, found also ${quote(another.text)}`);
  return [keyPart('VEHICLES', words[0], row.line), keyPart('CAPACITY', words[1], row.line)];
}

function customerRows(table: Part): TableRow[] {
  const [head, ...lines] = rowsOf(table);
  const columns = SOLOMON_COLUMNS.join(', ');
  if (!COLUMN_ORDER.test(head.text.slice(0, 200)))
    throw new FileError(head.line, `expected Solomon's columns in their order: ${columns}`);
  if (lines.length < 2) throw new FileError(table.lastLine, 'expected rows for the depot and at least one customer');
  const lineOf = new Map<string, number>();
  return lines.map(({ line, text }) => {
    const words = text.split(/\s+/, SOLOMON_COLUMNS.length + 1);
    if (words.length !== SOLOMON_COLUMNS.length)
      throw new FileError(line, `expected 7 numbers (${columns}), found ${quote(text)}${commaHint(text)}`);
    if (lineOf.has(words[0]))
      throw new FileError(line, `node ${quote(words[0])} already has a row, on line ${lineOf.get(words[0])}`);
    lineOf.set(words[0], line);
    return { line, words };
  });
}
