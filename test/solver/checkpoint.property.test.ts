import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../src/problem/random';
import { pack, unpack } from '../../src/solver/base/parcel';
import { isClosed, ownBound } from '../../src/solver/tree/searchState';
import { shareNodes } from '../../src/solver/tree/shareNodes';
import { costScale } from '../../src/solver/model/costScale';
import { readSearch, writeSearch } from '../../src/solver/tree/storedSearch';
import { seeded } from '../support/fuzz';
import { expectCertified, memoryJournal } from './support/certified';
import { directedProblem } from './support/directedProblems';
import { fleetOptimum, fleetProblem } from './support/fleetProblems';
import { optimumOfAllOrders } from './support/plainSchedules';
import { randomProblem } from './support/randomProblems';
import { run } from './support/run';

const cases = fc.record({
  seed: fc.nat(1e6),
  kind: fc.constantFrom('plane', 'plane', 'matrix', 'asymmetric', 'windows', 'types'),
  customers: fc.integer({ min: 11, max: 15 }),
  distances: fc.constantFrom('rounded', 'exact'),
  fleet: fc.constantFrom('free', 'free', '5', 'max:6'),
  looseness: fc.constantFrom(null, null, null, 0.99, 1.1),
  options: fc.record({
    cuts: fc.constantFrom('none', 'none', 'none', 'capacity', 'r1c'),
    heuristic: fc.constantFrom(false, false, true),
    fixing: fc.boolean(),
    enumeration: fc.boolean(),
    strongBranching: fc.boolean(),
    ngSize: fc.constantFrom(2, 8),
    parameters: fc.constantFrom('safePointEffort=0', 'safePointEffort=0,longRoutes=2,longRoutesEffort=0.2'),
  }),
});

const withTypes = ({ seed, customers, distances, fleet }) =>
  fleetProblem(seed, customers - 4, { distances, fleet, capacity: 18, types: 3, depots: 2, counts: true });

function problemOf({ seed, kind, customers, distances, fleet }) {
  const shape = { distances, fleet, capacity: 18 };
  if (kind === 'types') return withTypes({ seed, customers, distances, fleet }).problem;
  if (kind === 'windows') return directedProblem(seed, customers, { ...shape, width: 150, service: 4 });
  return (kind === 'asymmetric' ? directedProblem : randomProblem)(seed, customers, { ...shape, layout: kind });
}

const stored = (state) => readSearch(unpack(pack(writeSearch(state))));

/** Ends after a random number of safe points. A kill goes back to one of them, and loses what came after. */
function stretch(problem, options, from, journal, random) {
  const killed = random.below(2) === 0;
  const length = 2 + random.below(25);
  const kept = 2 + random.below(length - 1);
  let [points, latest, checkpoint] = [0, null, null];
  const onSafePoint = (point) => {
    latest = point;
    if (++points === kept) checkpoint = stored(point.state());
  };
  const environment = { from, onSafePoint, stopRequested: () => points >= length, journal: journal.writer() };
  const result = run(problem, { ...options, certify: true }, environment);
  const lost = killed && checkpoint && points >= length;
  return { result: lost ? null : result, state: latest && (lost ? checkpoint : stored(latest.state())) };
}

it('a run that is stopped, killed, resumed and split at random reaches the optimum, and can be certified', () => {
  const seen = new Set();
  fc.assert(
    fc.property(cases, (shape) => {
      const problem = problemOf(shape);
      const optimum = shape.kind === 'types' ? fleetOptimum(withTypes(shape)) : optimumOfAllOrders(problem);
      const cutoff = shape.looseness && optimum < Infinity ? shape.looseness * optimum : null;
      const options = { ...shape.options, cutoff };
      const [random, journal] = [new Random(shape.seed), memoryJournal()];
      const unfinished = [undefined];
      let best = null;
      while (unfinished.length > 0) {
        const [from] = unfinished.splice(random.below(unfinished.length), 1);
        const { result, state } = stretch(problem, options, from, journal, random);
        seen.add(from?.stage).add(from?.trials && 'trial');
        expect(result?.status).not.toBe('failed');
        expect(result?.lowerBound ?? 0).toBeLessThanOrEqual(optimum * (1 + 1e-9));
        if (state?.best && state.best.cost < (best?.cost ?? Infinity)) best = state.best;
        if (state && state.elsewhere !== null) expect(result?.status ?? 'stopped').toBe('stopped');
        else if (result) expectCertified(problem, options, result, journal);
        if (state && !isClosed(state) && (result?.status ?? 'stopped') === 'stopped') {
          // Each part may give up its edges, and then has the whole problem again.
          const maySplit = state.stage !== 'edges' || state.elsewhere === null;
          const parts = maySplit && random.below(3) === 0 ? shareNodes(state, 2 + random.below(3)) : [state];
          seen
            .add(parts.length > 1 && `split ${state.stage}`)
            .add(state.open.some(({ begun }) => begun) && 'within a node');
          unfinished.push(...parts.map(stored));
        }
        const bounds = unfinished.map(ownBound);
        expect(Math.min(best?.cost ?? cutoff ?? Infinity, ...bounds)).toBeLessThanOrEqual(optimum * (1 + 1e-9));
      }
      if (optimum >= (cutoff ?? Infinity)) expect(best).toBeNull();
      else expect(best.cost).toBeCloseTo(optimum, 7);
      const lowerBound = best?.cost ?? cutoff;
      const status = lowerBound === null ? 'infeasible' : 'optimal';
      const whole = costScale(problem).wholeTicks && lowerBound !== null ? Math.ceil(lowerBound) : lowerBound;
      expectCertified(problem, options, { status, cost: null, routes: null, ...best, lowerBound: whole }, journal);
    }),
    { ...seeded(60), endOnFailure: true },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining(['edges', 'root', 'search', 'trial', 'split search', 'split edges', 'within a node']),
  );
}, 3_600_000);

it('a run that is resumed between nodes, again and again, does the work of one that never stopped', () => {
  const seen = new Set();
  const decisions = ({ events }) =>
    events.filter(({ type }) => ['node', 'round', 'separation', 'solution', 'dive'].includes(type));
  const eager = 'openingEffort=0.01,searchDuty=1,searchPause=1,divePause=0,diveShare=0,longRoutesEffort=0.003';
  fc.assert(
    fc.property(cases, fc.boolean(), fc.constantFrom(2, 15), (shape, heuristic, longRoutes) => {
      const problem = problemOf(shape);
      const options = { ...shape.options, heuristic, threads: 1, parameters: `${eager},longRoutes=${longRoutes}` };
      const random = new Random(shape.seed);
      const whole = run(problem, options);
      const events = [];
      let [from, last] = [undefined, null];
      while (!last) {
        let [skipped, checkpoint, length] = [1 + random.below(6), null, 0];
        const onSafePoint = (point) => {
          const state = checkpoint ?? point.state();
          const between = ['edges', 'search'].includes(state.stage) && !state.open.some(({ begun }) => begun);
          if (!checkpoint && between && skipped-- === 0) checkpoint = stored(state);
        };
        const onEvent = () => checkpoint ?? length++;
        const stretch = run(problem, options, { from, onSafePoint, onEvent, stopRequested: () => checkpoint !== null });
        events.push(...stretch.events.slice(0, length));
        if (checkpoint) from = checkpoint;
        else last = stretch;
        seen.add(checkpoint?.stage).add(checkpoint?.primal.searches > 2 && 'after guided searches');
        seen.add(checkpoint?.lastNode?.parcel && whole.ofType('dive').some(({ node }) => node > 0) && 'before a dive');
      }
      const expected = decisions(whole);
      decisions({ events }).forEach((event, at) => expect(event).toEqual(expected[at]));
      expect(last).toMatchObject({ status: whole.status, nodes: whole.nodes, work: whole.work });
    }),
    { ...seeded(40), endOnFailure: true },
  );
  expect([...seen]).toEqual(expect.arrayContaining(['edges', 'search', 'after guided searches', 'before a dive']));
}, 3_600_000);

it('an edge search whose root is pruned unsolved is closed', () => {
  const problem = randomProblem(1, 8, { capacity: 1000 });
  let latest;
  const options = { cutoff: 0, heuristic: false, parameters: 'longRoutes=2' };
  const result = run(problem, options, { onSafePoint: (point) => (latest = point.state()) });
  expect([result.status, latest.stage, latest.solved, isClosed(latest)]).toEqual(['cutoff', 'edges', 0, true]);
});

it('a part that gives up its edges solves the whole problem, and the parts together still prove the optimum', () => {
  const options = { heuristic: false, certify: true, threads: 1, parameters: 'longRoutes=2,longRoutesEffort=100' };
  let splits = 0;
  for (let seed = 1; seed <= 60 && splits < 3; seed++) {
    const problem = randomProblem(seed, 13, { capacity: 18 });
    const journal = memoryJournal();
    let state;
    const onSafePoint = (point) => (state ??= point.shareable >= 3 ? stored(point.state()) : undefined);
    run(problem, options, { onSafePoint, stopRequested: () => !!state, journal: journal.writer() });
    if (state?.stage !== 'edges') continue;
    splits++;
    const optimum = optimumOfAllOrders(problem);
    const ends = shareNodes(state, 3).map((part, index) => {
      let latest;
      const environment = { from: stored(part), onSafePoint: (point) => (latest = point), journal: journal.writer() };
      const result = run(problem, { ...options, edgeSearch: index > 0 }, environment);
      expect(result.ofType('edge-search')[0].outcome).toBe(index > 0 ? 'complete' : 'abandoned');
      expect([result.status, isClosed(latest.state())]).toEqual(['stopped', true]);
      expect(Math.max(result.lowerBound, result.rootBound)).toBeLessThanOrEqual(optimum);
      return result;
    });
    expect(ends[0].cost).toBe(optimum);
    expectCertified(problem, options, { ...ends[0], status: 'optimal', lowerBound: optimum }, journal);
  }
  expect(splits).toBeGreaterThan(1);
});
