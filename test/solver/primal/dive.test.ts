import { describe, expect, it } from 'vitest';
import { runCertified } from '../support/certified';
import { generatedProblem } from '../support/randomProblems';
import { run } from '../support/run';

const problem = generatedProblem({ customers: 40, seed: 6, routeSize: 4 });
// Hardly any annealing and few cuts, so that there is a tree and something left to find.
const weak = (more = '') => ({
  cuts: 'capacity',
  strongBranching: false,
  threads: 1,
  parameters: `openingEffort=0.01,searchShareOfOpening=0.01,searchShareOfProof=0,divePause=0,${more}`,
});
const without = run(problem, { ...weak(), diving: false });

describe('diving', () => {
  it('finds better solutions, and says which dives did', () => {
    const { events, cost } = run(problem, weak());
    expect(cost).toBe(without.cost);
    const dives = events.flatMap((event, at) => {
      if (event.type !== 'dive') return [];
      const during = events.slice(events.findLastIndex(({ waiting }, before) => waiting && before < at) + 1, at - 1);
      expect(during.filter(({ type }) => type !== 'solution')).toEqual([]);
      expect(event.improved).toBe(during.length > 0);
      return [event];
    });
    expect(dives.some(({ improved }) => improved)).toBe(true);
    expect(dives.some(({ node }) => node > 0)).toBe(true);
  });

  it('lets no bound of its few routes into the proof', () => {
    const result = runCertified(problem, weak('divePaths=400,enumerationRoutes=50'));
    expect(result.ofType('dive').some(({ routes }) => routes > 0)).toBe(true);
    expect(result).toMatchObject({ status: 'optimal', cost: without.cost });
    expect(Math.max(...result.ofType('bound').map(({ lowerBound }) => lowerBound))).toBe(without.cost);
  });

  it.each([{ diving: false }, { heuristic: false }, { cutoff: without.cost + 1 }])('is left out with %j', (option) => {
    const { ofType, nodes } = run(problem, { ...weak(), ...option });
    expect(nodes).toBeGreaterThan(1);
    expect(ofType('dive')).toEqual([]);
  });
});
