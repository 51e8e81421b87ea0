export const printRow = (cells: unknown[]): void => console.log(`| ${cells.join(' | ')} |`);

export function printHead(title: string, columns: string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => '---'));
}

export const rounded = (value: number | null, digits: number): string =>
  value === null ? '–' : String(+value.toFixed(digits));
