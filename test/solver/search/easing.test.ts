import { expect, it } from 'vitest';
import { generatedProblem } from '../support/randomProblems';
import { run } from '../support/run';

const problem = generatedProblem({ customers: 30, seed: 5, routeSize: 5 });
const { cost } = run(problem);
const eased = (more) =>
  run(problem, {
    cutoff: cost + 1,
    parameters: `frugalEffort=0,dearPricing=0,blameEase=0.7,enumerationRoutes=1,${more}`,
  });

it('a node halves the ease before it branches, which raises its bound and keeps the optimum', () => {
  const [tightened, kept] = [eased('tighteningShare=0.01'), eased('tighteningEffort=0')];
  expect([tightened.cost, kept.cost]).toEqual([cost, cost]);
  expect(tightened.rootBound).toBeGreaterThan(kept.rootBound);

  const easesOf = ({ ofType }) => {
    const eases = new Map();
    for (const { cuts } of ofType('round').filter(({ node }) => node === 0))
      for (const { id, ease, memory } of cuts) {
        const key = JSON.stringify([id, memory]);
        eases.set(key, [...new Set([...(eases.get(key) ?? []), ease])]);
      }
    return [...eases.values()];
  };
  expect(easesOf(tightened).some(([first, second]) => second === first / 2)).toBe(true);
  expect(easesOf(kept).some(([first, second]) => second === first / 2)).toBe(false);
});
