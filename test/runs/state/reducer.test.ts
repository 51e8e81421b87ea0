import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { EventOf, RunEvent } from '../../../src/runs/events';
import { hostMessageSchema } from '../../../src/messages/messages';
import type { PricedCut } from '../../../src/runs/records';
import {
  allPoints,
  applyEvent,
  EventBatch,
  findRound,
  gapPercent,
  initialState,
  keptDetail,
  LIMITS,
  openNodes,
  resultSoFar,
} from '../../../src/runs/state';
import { append, emptySeries } from '../../../src/runs/state/series';
import { madeUpHeader, madeUpRun, reduce, roundEvent } from './madeUpRun';

const header = madeUpHeader(20);
const seeded = { seed: 1, numRuns: 40 };
const viaJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));
const ofType = <Type extends RunEvent['type']>(events: RunEvent[], type: Type) =>
  events.filter((event) => event.type === type) as EventOf<Type>[];

const runs = fc
  .record({
    rounds: fc.integer({ min: 1, max: 40 }),
    rootRounds: fc.integer({ min: 1, max: 20 }),
    iterationsPerRound: fc.integer({ min: 1, max: 50 }),
    nodesPerRound: fc.integer({ min: 1, max: 5 }),
    seed: fc.nat(1000),
  })
  .map((shape) => [...madeUpRun(header, { ...shape, cutsIn: (round) => round })]);

describe('a thinned series', () => {
  it('keeps the first point, the latest, and evenly spaced ones between, within its limit', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 3, max: 50 }), (count, limit) => {
        const series = emptySeries<number>();
        for (let point = 0; point < count; point++) append(series, point, limit);
        const expected = [...Array(count).keys()].filter((point) => point % series.stride === 0 || point === count - 1);
        expect(series.points).toEqual(expected);
        expect(series.points.length).toBeLessThanOrEqual(limit);
        expect(series.points.length).toBeGreaterThanOrEqual(Math.min(count, limit / 2));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('the reducer', () => {
  it('summarises a round by its active cuts alone', () => {
    const cut = (numerators: number[], denominator: number, size: number, dual: number): PricedCut => {
      const customers = [...Array(size).keys()].map((index) => index + 1);
      return {
        id: size,
        baseSet: customers.slice(0, numerators.length),
        numerators,
        denominator,
        memory: { kind: 'node', customers },
        dual,
        roundAdded: 0,
      };
    };
    const cuts = [
      cut([1, 1, 1], 2, 3, 1),
      cut([1, 1, 1], 2, 19, 0),
      cut([1, 2, 1, 1], 3, 5, 2),
      cut([2, 1, 1, 1], 3, 10, 0.5),
    ];
    const [summary] = reduce(header, [roundEvent(0, { cuts })]).rounds.root.points;
    expect(summary).toMatchObject({
      cuts: 4,
      active: 3,
      activeByFamily: { '1:1:1/2': 1, '2:1:1:1/3': 2 },
      memory: { min: 3, lowerQuartile: 4, median: 5, upperQuartile: 7.5, max: 10, mean: 6 },
    });
  });

  it('ignores snapshots', () => {
    const snapshot: RunEvent = {
      type: 'snapshot',
      t: 9,
      round: 0,
      duals: [],
      rows: [],
      ngSets: [],
      arcs: null,
      buckets: 1,
      bestReducedCost: 0,
    };
    expect(reduce(header, [snapshot])).toEqual(initialState(header));
  });

  it("never takes a node's bound for a bound on the whole problem", () => {
    const state = reduce(header, [
      roundEvent(0, { bound: 10.5 }),
      { type: 'bound', t: 1, lowerBound: 11 },
      roundEvent(1, { node: 1, bound: 50 }),
    ]);
    expect([state.rootBound, state.lowerBound]).toEqual([10.5, 11]);
  });

  it('keeps the best solution and bound for a run that has no result of its own', () => {
    const solution = (cost: number): RunEvent => ({
      type: 'solution',
      t: 2,
      cost,
      routes: [[cost]],
      source: 'heuristic',
    });
    const state = reduce(header, [solution(9), solution(7), solution(8), { type: 'bound', t: 3, lowerBound: 5 }]);
    expect(resultSoFar(state, 'failed', 'lost')).toMatchObject({
      status: 'failed',
      cost: 7,
      routes: [[7]],
      lowerBound: 5,
      seconds: 3,
    });
  });

  it('gives a view that joins at any moment the state of one that saw every event', () => {
    fc.assert(
      fc.property(runs, fc.nat(), (events, moment) => {
        const joined = moment % events.length;
        const state = viaJson(reduce(header, events.slice(0, joined)));
        const message = hostMessageSchema.parse(viaJson({ type: 'events', events: events.slice(joined) }));
        for (const event of message.type === 'events' ? message.events : []) applyEvent(state, event);
        expect(state).toEqual(reduce(header, events));
      }),
      { ...seeded, numRuns: 15 },
    );
  });

  it('leaves its events as they were', () => {
    const events = [
      ...madeUpRun(header, { rounds: 30, rootRounds: 5, iterationsPerRound: 2, nodesPerRound: 2, cutsIn: () => 9 }),
    ];
    const before = JSON.stringify(events);
    reduce(header, events);
    expect(JSON.stringify(events)).toBe(before);
  });

  it("holds the root's last round and the latest in full, just as the run file has them", async () => {
    await fc.assert(
      fc.asyncProperty(runs, async (events) => {
        const state = reduce(header, events);
        const rounds = ofType(events, 'round');
        for (const { round } of [rounds.findLast(({ node }) => node === 0)!, rounds.at(-1)!]) {
          expect(keptDetail(state, round)).toEqual({
            round: rounds[round],
            separation: ofType(events, 'separation')[round],
          });
          expect(await findRound(events, round)).toEqual(keptDetail(state, round));
        }
        expect(await findRound(events, rounds.length)).toBeNull();
      }),
      seeded,
    );
  });

  it('counts every node and iteration, also those that it does not keep', () => {
    const events = [
      ...madeUpRun(header, { rounds: 900, rootRounds: 3, iterationsPerRound: 3, nodesPerRound: 10, cutsIn: () => 0 }),
    ];
    const state = reduce(header, events);
    const finalStates = [...new Map(ofType(events, 'node').map(({ id, state }) => [id, state])).values()];
    const count = (...states: string[]) => finalStates.filter((state) => states.includes(state)).length;
    expect(state.tree.created).toBe(finalStates.length);
    expect(state.tree.created).toBeGreaterThan(LIMITS.nodes);
    expect(state.tree.closed).toMatchObject({ branched: count('branched'), pruned: count('pruned') });
    expect(openNodes(state.tree)).toBe(count('open', 'solving'));
    expect(state.pricing.stages.exact.calls).toBe(2700);
    expect(allPoints(state.iterations).length).toBeLessThan(2700);
    expect(state.rounds.root.points.map(({ round }) => round)).toEqual([0, 1, 2]);
  });

  it('stays under 4 MB through a million iterations, a million node events and 10,000 rounds of up to 2,000 cuts', () => {
    // The state is weighed just after the heaviest rounds.
    const cutsIn = (round: number) => (round % 100 >= 97 ? 2000 : 60);
    const shape = { rounds: 10_000, rootRounds: 1000, iterationsPerRound: 100, nodesPerRound: 36, cutsIn };
    const state = initialState(header);
    let [nodeEvents, largest] = [0, 0];
    for (const event of madeUpRun(header, shape)) {
      applyEvent(state, event);
      if (event.type === 'node') nodeEvents++;
      if (event.type === 'round' && event.round % 1000 === 999)
        largest = Math.max(largest, JSON.stringify(state).length);
    }
    expect(nodeEvents).toBeGreaterThan(1e6);
    expect(state.pricing.stages.exact.calls).toBe(1e6);
    expect(largest).toBeLessThan(4e6);
  });
});

describe('a batch of events', () => {
  it('asks for the whole state once it has grown too large, and then starts afresh', () => {
    const batch = new EventBatch();
    for (const event of madeUpRun(header, {
      rounds: 9,
      rootRounds: 9,
      iterationsPerRound: 1,
      nodesPerRound: 1,
      cutsIn: () => 2000,
    }))
      batch.add(event);
    expect(batch.take()).toBe('overflow');
    batch.add(roundEvent(9));
    expect(batch.take()).toEqual([roundEvent(9)]);
  });
});

describe('the gap', () => {
  it('is relative to the solution, and unknown while either side is', () => {
    expect([gapPercent(200, 150), gapPercent(0, 0), gapPercent(null, 1), gapPercent(1, null)]).toEqual([
      25,
      0,
      null,
      null,
    ]);
  });
});

it('counts a call that was given up, and draws no iteration for it', () => {
  const header = madeUpHeader(10);
  const shape = { rounds: 1, rootRounds: 1, iterationsPerRound: 1, nodesPerRound: 0, cutsIn: () => 0 };
  const call = [...madeUpRun(header, shape)].find((event) => event.type === 'pricing')!;
  const { pricing, iterations } = reduce(header, [call, { ...call, aside: 'given-up' }]);
  expect(pricing.stages.exact).toMatchObject({ calls: 2, asides: 1, labels: 2 * call.labelling!.made });
  expect([iterations.root.seen, pricing.smoothed]).toEqual([1, 1]);
});
