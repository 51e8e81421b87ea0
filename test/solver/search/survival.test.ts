import { afterEach, describe, expect, it, vi } from 'vitest';
import { readSolution } from '../../../src/cvrplib/readSolution';
import { checkSolution } from '../../../src/problem/checker';
import { rightHandSide } from '../../../src/problem/multipliers';
import { alpha } from '../../../src/problem/rankOneCut';
import { buildNetwork } from '../../../src/solver/model/network';
import { Labeller } from '../../../src/solver/pricing/labeller';
import { fitsArcs } from '../../../src/solver/pricing/arcs';
import { countingLoad } from '../../../src/solver/pricing/labelledLimits';
import { RouteList } from '../../../src/solver/pricing/routeList';
import { CVRPLIB_DIR, problemOf, textOf } from '../../cvrplib/publishedFiles';
import { routeLength } from '../support/plainPricer';
import { generatedProblem, list } from '../support/randomProblems';
import { run } from '../support/run';

afterEach(() => vi.restoreAllMocks());

const setOf = (route) =>
  Array.from(route)
    .sort((a, b) => a - b)
    .join();

/** Solves the root with a cutoff just above the optimum, and checks each of its steps against the optimal routes. */
function expectSurvival(problem, routes, options) {
  const network = buildNetwork(problem);
  const { cost } = checkSolution(problem, routes);
  const fixings = vi.spyOn(Labeller.prototype, 'fixArcs');
  const enumerations = vi.spyOn(Labeller.prototype, 'enumerate');
  const filters = vi.spyOn(RouteList.prototype, 'filter');
  // Once the optimum is found its routes may go, and in the tree they belong to one child only.
  let done = false;
  const onEvent = (event) => (done ||= event.type === 'branching' || (event.type === 'solution' && event.cost <= cost));
  // A shortlist is made by `filter` too, and is meant to lack routes.
  const settings = { cutoff: cost + 0.5, parameters: 'shortlist=1000000', ...options };
  const { ofType } = run(problem, settings, { onEvent, stopRequested: () => done });

  const returned = (spy) =>
    spy.mock.results.filter(({ type, value }) => type === 'return' && value).map(({ value }) => value);
  const cuts = ofType('round').flatMap((round) => round.cuts);
  for (const cut of cuts)
    expect(routes.reduce((sum, route) => sum + alpha(cut, route), 0)).toBeLessThanOrEqual(rightHandSide(cut));
  for (const { row } of ofType('snapshot').flatMap(({ rows }) => rows)) {
    expect(
      routes.filter((route) => route.some((customer) => row.customers.includes(customer))).length,
    ).toBeGreaterThanOrEqual(row.bound);
  }
  for (const arcLimits of returned(fixings))
    expect(routes.filter((route) => !fitsArcs(countingLoad(network), arcLimits, route))).toEqual([]);
  for (const enumerated of [...returned(enumerations), ...returned(filters)]) {
    const lengths = new Map(
      list(enumerated.count, (at) => [setOf(enumerated.route(at)), routeLength(network, enumerated.route(at))]),
    );
    expect(routes.map((route) => lengths.get(setOf(route)))).toEqual(
      routes.map((route) => routeLength(network, route)),
    );
  }
  expect([cuts, returned(fixings), returned(enumerations)].map(({ length }) => length > 0)).toEqual([true, true, true]);
}

describe('optimal routes survive every cut, fixing and enumeration', () => {
  it('on a generated instance', () => {
    const problem = generatedProblem({ customers: 36, seed: 5, routeSize: 5 });
    expectSurvival(problem, run(problem, { fixing: false, enumeration: false }).routes, {});
  });

  it.skipIf(!CVRPLIB_DIR).each([
    ['A/A-n37-k6', 'node'],
    ['A/A-n63-k10', 'arc'],
    ['P/P-n50-k8', 'full'],
    ['E/E-n76-k14', 'node'],
  ])('on %s with %s memory', (path, memory) => {
    expectSurvival(problemOf(`${path}.vrp`), readSolution(textOf(`${path}.sol`)).routes, { memory });
  });
});
