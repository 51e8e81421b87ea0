// Benchmarks, run only when asked for: how soon does the dashboard show a run, and does it keep up with a long one?
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/tools.mjs';
import { sampleText } from '../support/instances';
import { useVsCode } from './support';
import { expectShown, pressSolve, shown } from './support/solving';

describe.runIf(process.env.CUTSCOPE_FIRST_POINT)('from pressing Solve to the first point on the chart', () => {
  // Each has a name of its own, by which a dashboard that is used again shows whose chart it has.
  const names = Array.from({ length: 11 }, (_, index) => `copy${index}`);
  const copy = (name) => sampleText('showcase').replace(/^NAME.*/m, `NAME : ${name}`);
  const vsCode = useVsCode({
    width: 1440,
    settings: { 'workbench.editor.enablePreview': true },
    files: Object.fromEntries(names.map((name) => [`${name}.vrp`, copy(name)])),
  });

  test('once, and ten times more in the same window', { timeout: 0 }, async () => {
    const code = vsCode();
    // Each frame notes for itself when it is clicked or has drawn a chart, so that the test's own delays do not count.
    await code.page.evaluate(() => addEventListener('mousedown', () => (window.pressedAt = Date.now()), true));
    await code.page.addInitScript(() => {
      window.drawnAt = {};
      const look = () => {
        const name = document.querySelector('[data-testid=instance]')?.textContent;
        if (name && document.querySelector('[data-testid=bound-chart]')) {
          requestAnimationFrame(() => setTimeout(() => (window.drawnAt[name] ??= Date.now())));
        }
        setTimeout(look, 10);
      };
      look();
    });
    const waits = [];
    for (const name of names) {
      await code.openFile(`${name}.vrp`);
      // Lets the window finish loading.
      await code.page.waitForTimeout(waits.length === 0 ? 5000 : 1500);
      await code.pressTitleButton(/^Solve/);
      await code.page.waitForTimeout(2000);
      await expectShown(code.webview(), { instance: name });
      const drawnAt = await code
        .webview()
        .getByTestId('bound-chart')
        .evaluate((_, own) => window.drawnAt[own], name);
      waits.push(drawnAt - (await code.page.evaluate(() => window.pressedAt)));
      await code.webview().getByTestId('stop').click();
      await expectShown(code.webview(), { status: 'Stopped' });
    }
    const [first, ...later] = waits;
    console.log(`Milliseconds to the first point: ${first} at first, then ${later.join(', ')}`);
    expect(Math.max(...later)).toBeLessThan(1000);
  });
});

const WATCHED = process.env.CUTSCOPE_WATCH;
const OPTIONS = JSON.parse(process.env.CUTSCOPE_OPTIONS ?? '{}');

describe.runIf(WATCHED)('a long run of the file CUTSCOPE_WATCH, with the options CUTSCOPE_OPTIONS', () => {
  const vsCode = useVsCode(() => ({
    files: { 'watched.vrp': readFileSync(WATCHED) },
    settings: Object.fromEntries(Object.entries(OPTIONS).map(([name, value]) => [`cutscope.solver.${name}`, value])),
  }));

  test('is shown as it goes', { timeout: 0 }, async () => {
    const code = vsCode();
    const { runFile } = await pressSolve(code, 'watched.vrp');
    const view = code.webview();
    const rounds = () => readFileSync(runFile, 'latin1').split('\n{"type":"round"').length - 1;
    const running = async () => (await view.getByTestId('status').getAttribute('data-status')) === 'running';
    for (let minute = 1; await running(); minute++) {
      await code.page.waitForTimeout(59_000);
      const written = rounds();
      await code.page.waitForTimeout(1000);
      const round = await view.getByTestId('round').inputValue();
      const frameMs = await view.getByTestId('status').evaluate(async () => {
        const start = performance.now();
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        return Math.round(performance.now() - start);
      });
      console.log(JSON.stringify({ minute, round, frameMs, ...(await shown(view, 'status', 'root-bound')) }));
      expect.soft(Number(round), 'the round shown a second after it was written').toBeGreaterThanOrEqual(written - 1);
    }
    await code.screenshot('watched');
    copyFileSync(runFile, join(root, 'test-results', 'watched.vrprun'));
    expect(code.webviewErrors).toEqual([]);
  });
});
