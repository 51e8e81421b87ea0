import type { Locator } from 'playwright-core';
import type { VsCode } from './vsCode';

const rowsOf = (code: VsCode): Locator => code.page.locator('.sidebar .customview-tree .monaco-list-row');

/** Switches the side bar by its icon in the activity bar. */
export async function showSideBar(code: VsCode, name: 'CutScope' | 'Explorer') {
  await code.page.locator('.activitybar').getByRole('tab', { name }).click();
  await code.page.locator('.sidebar .composite.title', { hasText: name }).waitFor();
}

export function runRow(code: VsCode, text: string | RegExp): Locator {
  return rowsOf(code).filter({ hasText: text }).first();
}

/** The Runs view as text, with two spaces for each level. */
export function listedRuns(code: VsCode): Promise<string[]> {
  return rowsOf(code).evaluateAll((rows) =>
    rows
      .sort((a, b) => Number(a.dataset.index) - Number(b.dataset.index))
      .map((row) => {
        const parts = [...row.querySelectorAll('.label-name, .label-description')].map((part) => part.textContent);
        return '  '.repeat(Number(row.ariaLevel) - 1) + parts.filter(Boolean).join(' | ');
      }),
  );
}
