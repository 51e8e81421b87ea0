import { expect, test } from 'vitest';
import { checkSolution } from '../../src/problem/checker';
import { resolveProblem } from '../../src/problem/conventions';
import { runCertified, verify } from '../solver/support/certified';
import { generatedProblem } from '../solver/support/randomProblems';

const problem = generatedProblem({ customers: 30, seed: 3, routeSize: 5 });
const branched = runCertified(problem, { cuts: 'capacity', enumeration: false });
const cut = runCertified(problem, { enumeration: false });

function faultAfter({ lines }, change, of = problem) {
  const changed = structuredClone(lines);
  change(changed, (wanted) => changed.find((line) => Object.entries(wanted).every(([key, is]) => line[key] === is)));
  const { valid, lowerBound, problems } = verify(of, changed);
  expect({ valid, lowerBound }).toEqual({ valid: false, lowerBound: null });
  return problems[0];
}

test('a changed instance that has a cheaper solution', () => {
  // With one more unit of room the certificate's solution keeps its cost, so only the proof can notice.
  const roomier = { ...problem.instance, capacity: Math.ceil(1.3 * problem.instance.capacity) };
  const changed = resolveProblem(roomier, { fleet: 'free', distances: 'auto' });
  expect(checkSolution(changed, runCertified(changed).routes).cost).toBeLessThan(cut.cost);
  expect(faultAfter(cut, () => {}, changed)).toMatch(
    /^line \d+: the (capacity cut asks|route .* has the reduced cost)/,
  );
});

test('a missing branch', () => {
  const dropLastCase = (lines) => {
    const last = lines.findLastIndex(({ type }) => type === 'otherwise');
    lines.splice(last, lines.length - 1 - last);
  };
  expect(faultAfter(branched, dropLastCase)).toMatch(/second case of a branching is missing/);
  expect(
    faultAfter(branched, (lines, first) => lines.splice(lines.indexOf(first({ type: 'otherwise' })) - 1, 1)),
  ).toMatch(/first case of the branching is not closed/);
});

test('an invalid cut', () => {
  expect(faultAfter(cut, (_, first) => (first({ type: 'capacity' }).vehicles += 1))).toMatch(/capacity cut asks for/);
  const whole = (line) => (line.numerators[0] = line.denominator);
  expect(faultAfter(cut, (_, first) => whole(first({ type: 'rank-1' })))).toMatch(/multiplier between 0 and 1/);
  const doubled = ({ baseSet }) => (baseSet[0] = baseSet[1]);
  expect(faultAfter(cut, (_, first) => doubled(first({ type: 'rank-1' })))).toMatch(/distinct customers/);
});

test('a dual of the wrong sign', () => {
  const flip = (lines) => (lines.findLast(({ cuts }) => cuts?.length > 0).cuts[0][1] *= -1);
  expect(faultAfter(cut, flip)).toMatch(/^line \d+.*: the dual of cut \d+ has the wrong sign/);
});

test('a raised bound', () => {
  for (const run of [cut, branched])
    expect(faultAfter(run, (_, first) => (first({ type: 'claim' }).bound += 1))).toMatch(/^line \d+/);
});

test('a file cut short, at any line', () => {
  for (let kept = 0; kept < cut.lines.length; kept += 1 + (kept >> 2))
    expect(faultAfter(cut, (lines) => (lines.length = kept))).toBe(`the certificate is cut short after line ${kept}`);
  expect(faultAfter(cut, (lines) => lines.pop())).toMatch(/cut short/);
});

test('a solution that is not what the header says', () => {
  expect(faultAfter(cut, ([{ solution }]) => (solution.cost -= 1))).toMatch(/^line 1: the solution costs/);
  expect(faultAfter(cut, ([{ solution }]) => solution.routes.pop())).toMatch(/^line 1: the solution is not feasible/);
});
