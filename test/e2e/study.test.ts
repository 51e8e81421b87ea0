import { expect, it } from 'vitest';
import { HARD } from '../support/instances';
import { useVsCode } from './support';

const vsCode = useVsCode({ files: { 'some.vrp': HARD }, settings: { 'cutscope.solver.cuts': 'capacity,3src' } });
const part = (id) => vsCode().webview().getByTestId(id);
const shows = (id) => expect.poll(() => part(id).innerText());
const orbit = (family) => part('orbits').locator(`[data-key="${family}"]`);
const inUse = (family) => expect.poll(() => orbit(family).locator('[data-column=inUse]').innerText());

async function check(vector) {
  const input = part('vector').locator('input');
  await input.fill(vector);
  await input.press('Enter');
}

it("derives the paper's five-row families when it opens", async () => {
  await vsCode().command('CutScope: Multiplier Study');
  await shows('facets').toBe('294');
  await shows('rank-one-facets').toBe('117');
  await shows('fractional-points').toBe('72');
  await shows('closure').toMatch(/60 vertices.*No rank-1 cut removes it.*12 vertices.*No rank-1 cut removes it/s);
  expect(await part('orbits').locator('[data-key]').count()).toBe(14);
});

it('shows the inequality of the orbit that the keyboard moves to', async () => {
  await part('orbits').press('ArrowDown');
  await shows('orbit').toContain('λ12 + λ13 + λ14 + λ123');
  await shows('orbit').toContain('2:1:1:1/3');
});

it('says which families are in use, and follows the setting', async () => {
  await inUse('1:1:1/2').toBe('yes');
  await inUse('2:1:1:1/3').toBe('no');
  await vsCode().configure({ 'cutscope.solver.cuts': 'capacity,1:1:1:1/2' });
  await shows('setting-fault').toContain('"1:1:1:1/2" is useless');
  await vsCode().configure({ 'cutscope.solver.cuts': 'capacity,(2/3,1/3,1/3,1/3)' });
  await inUse('2:1:1:1/3').toBe('yes');
  await inUse('1:1:1/2').toBe('no');
});

it('says why a vector is malformed, and keeps its text as text', async () => {
  await check('<b>1</b>');
  await shows('verdict-failed').toContain('"<b>1</b>" is not a multiplier vector');
});

it('cancels a long check and starts it again', async () => {
  // A non-facet of eight rows is compared with some 200,000 cuts, which takes seconds.
  await check('2:2:2:2:2:2:2:2/3');
  await part('verdict-button').click();
  await shows('verdict-cancelled').toContain('Cancelled');
  await part('verdict-button').click();
  await shows('dimension').toBe('160 of 247');
});

it('judges the 4SRC as dominated', async () => {
  await check('2/3, 2/3, 2/3, 2/3');
  await shows('dominated-by').toBe('2:1:1:1/3');
  await shows('rhs').toBe('2');
  await shows('facet').toBe('no');
});

it('searches six rows, and has both answers again after a reload', async () => {
  await part('rows-6').click();
  await shows('rank-one-facets').toBe('7,290');
  await vsCode().reload();
  await shows('rank-one-facets').toBe('7,290');
  await shows('dominated-by').toBe('2:1:1:1/3');
  expect(vsCode().webviewErrors).toEqual([]);
});

it('sends a family to a comparison', async () => {
  await orbit('3:2:2:1:1/5').getByRole('button', { name: 'Compare' }).click();
  await vsCode().pick('some.vrp');
  await vsCode().page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => part('cuts-1').locator('input').inputValue()).toBe('capacity,3src,3:2:2:1:1/5');
});
