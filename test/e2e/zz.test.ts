import { readFileSync, writeFileSync } from 'node:fs';
import { execSync, spawn } from 'node:child_process';
import { test, expect } from 'vitest';
import { useVsCode } from './support';
import { HARD, WEAK_FLAGS } from '../support/instances';
import { listedRuns, runRow, showSideBar } from './support/runsView';
import { expectShown, pressSolve, engineStartedBy } from './support/solving';
const pub = (n) => readFileSync(execSync(`find /work/shared/cvrplib/ -name ${n}.vrp`).toString().split('\n')[0]);
const vsCode = useVsCode({ width: 1440, settings: { 'workbench.editor.enablePreview': true, 'workbench.colorTheme': 'Default Light Modern' }, files: { 'A-n32-k5.vrp': pub('A-n32-k5'), 'hard.vrp': HARD, 'cli.vrprun': '' } });
test('look', async () => {
  const code = vsCode(); const view = code.webview(); const part = (id) => view.getByTestId(id);
  code.page.setDefaultTimeout(15000);
  const g = async (t) => { await code.page.waitForTimeout(1200); console.log(t, JSON.stringify(await code.groups())); };
  await code.openFile('A-n32-k5.vrp'); await code.page.locator('.codelens-decoration a', { hasText: 'Map' }).click(); await g('map');
  const r = await engineStartedBy(code, () => code.pressTitleButton(/^Solve Fastest/)); await expectShown(view, { status: 'Optimal' }); await g('fastest');
  await code.pressTitleButton(/^Keep This/); 
  writeFileSync(code.workspace + '/A-n32-k5.vrp', String(pub('A-n32-k5')).replace('CAPACITY : 100', 'CAPACITY : 110'));
  await part('solve-again').click(); await code.notification('has changed').waitFor(); await g('kept, again');
  const cli = spawn('node', ['dist/cli.js', 'solve', code.workspace + '/hard.vrp', ...WEAK_FLAGS, '--time-limit', '20', '--out', code.workspace + '/cli.vrprun'], { stdio: 'ignore' });
  try {
    await code.page.waitForTimeout(1500);
    await code.explorerItem('cli.vrprun').click(); await expectShown(view, { instance: 'hard' }); await g('user file');
    await showSideBar(code, 'CutScope'); await code.page.waitForTimeout(1500); console.log(await listedRuns(code)); await code.screenshot('z1');
  } finally { cli.kill(); }
  await showSideBar(code, 'Explorer'); await code.openFile('hard.vrp'); await g('next file');
  await code.pressTitleButton(/^Solve With/); await part('submit').waitFor(); await g('form');
  await code.page.setViewportSize({ width: 1150, height: 900 }); await part('option-cuts').locator('input').fill('capacity,3src,1:1/2'); await g('narrow'); await code.screenshot('z2');
  await part('option-cuts').locator('input').fill('capacity,r1c6,4:3:3:2:1:1:1/5');
  await code.command('View: Toggle Maximize Editor Group'); await code.page.setViewportSize({ width: 1440, height: 900 }); await code.page.waitForTimeout(1200); await code.screenshot('z3');
  console.log(code.webviewErrors, code.log().match(/.*\[(error|warning)\].*/g));
}, 120000);
