import { readFileSync } from 'node:fs';
import { execSync } from 'node:child_process';
import { test, expect } from 'vitest';
import { useVsCode } from './support';
import { listedRuns, runRow, showSideBar } from './support/runsView';
import { engineStartedBy, expectShown, pressSolve } from './support/solving';
const pub = (n) => readFileSync(execSync(`find /work/shared/cvrplib/ -name ${n}.vrp`).toString().split('\n')[0]);
const names = ['A-n32-k5', 'A-n37-k6', 'E-n76-k10'];
const vsCode = useVsCode({ width: 1440, settings: { 'workbench.editor.enablePreview': true }, files: Object.fromEntries(names.map((n) => [n + '.vrp', pub(n)])) });
test('look', async () => {
  const code = vsCode(); const view = code.webview(); const part = (id) => view.getByTestId(id);
  await showSideBar(code, 'CutScope'); await code.page.getByText('Open a Sample').waitFor(); await code.screenshot('z0');
  await showSideBar(code, 'Explorer');
  let run;
  for (const n of names) {
    run = await pressSolve(code, n + '.vrp');
    await expectShown(view, { instance: n });
    console.log(JSON.stringify(await code.groups()));
    await part('instance').click();
  }
  await showSideBar(code, 'CutScope'); await code.page.waitForTimeout(4000); await code.screenshot('z1');
  await code.page.locator('.codelens-decoration a', { hasText: /Solve\sWith/ }).click();
  await part('submit').waitFor(); await code.page.waitForTimeout(500); await code.screenshot('z2');
  await part('option-seed').locator('input').fill('1,5'); await code.page.waitForTimeout(500); await code.screenshot('z3');
  await part('cancel').click();
  await expect.poll(() => part('status').innerText(), {timeout: 200000}).toBe('Optimal');
  const rounds = readFileSync(run.runFile, 'utf8').split('\n').filter((l) => l.startsWith('{"type":"round"')).map(JSON.parse);
  console.log('labelled root rounds', rounds.filter((r) => r.node === 0 && r.labelling).length, rounds.length);
  await part('continue').click(); await part('option-memory').getByText('arc', {exact:true}).click(); await code.screenshot('z4');
  await part('submit').click(); await part('parent-changes').waitFor(); await code.page.waitForTimeout(3000);
  await part('stop').click({timeout: 3000}).catch(() => {});
  await runRow(code, '↳').click({button:'right'}); await code.page.waitForTimeout(800); await code.screenshot('z5'); await code.page.keyboard.press('Escape');
  await part('open-parent').click(); await expectShown(view, {'parent-changes': null});
  console.log(await listedRuns(code), JSON.stringify(await code.groups()));
  await code.reload(); await expectShown(view, {instance: 'E-n76-k10'}); await code.page.waitForTimeout(1500); await code.screenshot('z6');
  console.log(await listedRuns(code), JSON.stringify(await code.groups()), code.webviewErrors, code.log().match(/.*\[(error|warning)\].*/g));
}, 600000);
