import { expect, it } from 'vitest';
import { checkSolution } from '../../src/problem/checker';
import { resolveProblem } from '../../src/problem/conventions';
import { conventionWarnings } from '../../src/problem/conventionWarnings';
import { generateInstance } from '../../src/problem/generator';
import { caseText, problemIn } from '../cvrplib/cases';

const warningsOf = (problem) => conventionWarnings(problem).join('\n');

it('degrees under EUC_2D are wiped out by rounding, and sound without it', () => {
  const text = caseText('latlon-euc.vrp');
  expect(warningsOf(problemIn(text))).toMatch(/rounding wipes out the distances.*--distances exact/);
  expect(warningsOf(problemIn(text, 'exact'))).toBe('');
  expect(
    checkSolution(problemIn(text, 'exact'), [
      [1, 2],
      [3, 4],
    ]).cost,
  ).toBeCloseTo(0.903333, 5);
});

it.each([
  [1, /wipes out/],
  [10, /distorts/],
  [100, /^$/],
])('100 customers in a square of side %d', (side, warning) => {
  const instance = generateInstance({ customers: 100, seed: 3 });
  const coordinates = instance.coordinates.map((point) => point.map((value) => (value * side) / 1000));
  expect(warningsOf(resolveProblem({ ...instance, coordinates }, { fleet: 'auto', distances: 'auto' }))).toMatch(
    warning,
  );
});

it('GEO is warned of where its numbers cannot be degrees and minutes', () => {
  const text = caseText('geo-decimal-degrees.vrp');
  expect(warningsOf(problemIn(text))).toContain('48.95 is taken as 48° 95′');
  expect(warningsOf(problemIn(text.replace('48.95', '148.30')))).toContain('not on the globe');
  expect(warningsOf(problemIn(text.replace(/\.[89]5/g, '.45')))).toBe('');
});
