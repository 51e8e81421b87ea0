// Benchmarks, run only when asked for: how soon does the dashboard show a run, and does it keep up with a long one?
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/tools.mjs';
import { sampleText } from '../support/instances';
import { useVsCode } from './support';
import { pressSolve, shown } from './support/solving';

describe.runIf(process.env.CUTSCOPE_FIRST_POINT)('from pressing Solve to the first point on the chart', () => {
  const vsCode = useVsCode({ files: { 'showcase.vrp': sampleText('showcase') } });

  test('five times in one window', async () => {
    const code = vsCode();
    // Each frame notes for itself when it is clicked or gets its chart, so that the test's own delays do not count.
    await code.page.evaluate(() => addEventListener('mousedown', () => (window.pressedAt = Date.now()), true));
    await code.page.addInitScript(() => {
      const look = () => {
        if (document.querySelector('[data-testid=bound-chart]')) window.chartAt = Date.now();
        else setTimeout(look, 10);
      };
      look();
    });
    const waits = [];
    for (let run = 0; run < 5; run++) {
      await code.openFile('showcase.vrp');
      // Lets the window finish loading, or closing the last run.
      await code.page.waitForTimeout(5000);
      await code.pressTitleButton(/^Solve/);
      await code.page.waitForTimeout(3000);
      const chart = code.webview().getByTestId('bound-chart');
      waits.push((await chart.evaluate(() => window.chartAt)) - (await code.page.evaluate(() => window.pressedAt)));
      await expect.poll(async () => (await shown(code.webview(), 'status')).status).toBe('Optimal');
      await code.closeAllEditors();
    }
    console.log(`Milliseconds to the first point: ${waits.join(', ')}`);
    expect(Math.min(...waits)).toBeGreaterThan(0);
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
