import { expect, test } from 'vitest';
import { latexText } from '../../src/experiments/latexText';

test.each([
  ['Łódź', "\\L{}\\'{o}d\\'{z}"],
  ['Dvor\u030cák', "Dvo\\v{r}\\'{a}k"],
  ['Việt', 'Vi\\d{\\^{e}}t'],
  ['Śląsk', "\\'{S}l{\\fontencoding{T1}\\selectfont\\k{a}}sk"],
  ['α ≤ −1', '$\\alpha$ $\\leq$ $-$1'],
  ['--seed', '-\\kern0pt{}-seed'],
  ['東🚚', '\\cutscopeletter{東}{6771}\\cutscopeletter{🚚}{1F69A}'],
])('%s is written as %s', (text, written) => {
  expect(latexText(text)).toBe(written);
});

test('no character reaches pdfLaTeX that it may not know', () => {
  const everything = String.fromCodePoint(...Array.from({ length: 0x2200 }, (_, at) => 0xa0 + at)).replace(/\s/g, ' ');
  expect(latexText(everything).replace(/\\cutscopeletter\{.\}/gu, '')).toMatch(/^[ -~]+$/);
});
