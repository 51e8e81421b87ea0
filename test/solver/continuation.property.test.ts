import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkSolution } from '../../src/problem/checker';
import { familyKey } from '../../src/problem/multipliers';
import { cutKey } from '../../src/problem/rankOneCut';
import { eventSchema } from '../../src/runs/events';
import { headerSchema } from '../../src/runs/header';
import { bruteForceOptimum, partitioningOptimum } from './support/bruteForce';
import { continued, labelledRounds, recorded } from './support/continued';
import { randomProblem } from './support/randomProblems';
import { runtime } from './support/run';

const [seed, scale] = (process.env.SOLVER_FUZZ ?? '1,1').split(',').map(Number);

const options = {
  seed: fc.nat(100),
  cuts: fc.constantFrom('r1c', 'r1c', 'capacity,r1c', 'capacity,3src'),
  memory: fc.constantFrom('node', 'arc', 'full'),
  ngSize: fc.constantFrom(1, 4, 8),
  heuristic: fc.boolean(),
  enumeration: fc.constantFrom(false, false, true),
  tailingOff: fc.boolean(),
};
const childOptions = fc.record(
  { ...options, cuts: fc.constantFrom('none', 'capacity,r1c', '3src'), fixing: fc.boolean() },
  { requiredKeys: [] },
);
/** As shares of the optimum. A parent's cutoff fixes arcs that the child needs. */
const looseness = fc.constantFrom(null, null, 0.99, 1.01, 1.05);
const change = fc.record({
  round: fc.nat(50),
  fates: fc.array(fc.constantFrom('keep', 'keep', 'drop', 'node', 'arc', 'full'), { minLength: 7, maxLength: 7 }),
  family: fc.boolean(),
  options: childOptions,
  looseness,
});

function changesOf({ cuts }, { fates, family, options }) {
  const dropFamilies = family ? cuts.slice(-1).map(familyKey) : [];
  const fate = (cut) => fates[cut.id % fates.length];
  const memories = {
    full: {},
    node: { customers: [1, 2] },
    arc: {
      edges: [
        [2, 1],
        [3, 5],
      ],
    },
  };
  const editable = options.cuts ? [] : cuts.filter((cut) => !dropFamilies.includes(familyKey(cut)));
  return {
    drop: cuts.filter((cut) => fate(cut) === 'drop').map(({ id }) => id),
    dropFamilies,
    memories: editable
      .filter((cut) => fate(cut) in memories)
      .map((cut) => ({ cut: cut.id, memory: { kind: fate(cut), ...memories[fate(cut)] } })),
  };
}

function expectOptimum(problem, child, optimum, cutoff) {
  const noise = 1e-9 * optimum;
  if (cutoff !== null && cutoff <= optimum) expect(child).toMatchObject({ status: 'cutoff', cost: null });
  else {
    expect(child).toMatchObject({ status: 'optimal', lowerBound: child.cost });
    expect(Math.abs(child.cost - optimum)).toBeLessThanOrEqual(noise);
    expect(checkSolution(problem, child.routes)).toMatchObject({ feasible: true, cost: child.cost });
  }
  for (const event of child.events) {
    eventSchema.parse(event);
    const claimed = event.type === 'bound' ? event.lowerBound : event.node === 0 ? event.bound : null;
    expect(claimed ?? 0).toBeLessThanOrEqual(optimum + noise);
  }
}

/** `standing` has the changes of all generations so far. */
function expectChangesKept(child, standing, seen) {
  for (const { cuts, labelling } of child.ofType('round')) {
    for (const cut of cuts) {
      expect(standing.dropped).not.toContain(cutKey(cut));
      expect(standing.families).not.toContain(familyKey(cut));
      const memory = standing.memories.get(cut.id);
      if (memory && labelling) expect(cut.memory).toEqual(memory);
    }
  }
  if (child.ofType('fixing').some(({ inherited }) => inherited)) seen.add('fixed again');
  if (standing.dropped.length > 0) seen.add('dropped');
}

function compare(shapes, reference, numRuns) {
  const seen = new Set();
  const changes = fc.array(change, { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(
      shapes,
      fc.record(options),
      looseness,
      changes,
      ({ seed, customers, ...shape }, chosen, loose, steps) => {
        const problem = randomProblem(seed, customers, shape);
        const optimum = reference(problem);
        fc.pre(optimum < Infinity && optimum > 0);
        const cutoffAt = (share) => share && share * optimum;
        let parent = recorded(problem, { ...chosen, cutoff: cutoffAt(loose) });
        const standing = { dropped: [], families: [], memories: new Map() };
        for (const step of steps) {
          const rounds = labelledRounds(parent);
          if (rounds.length === 0) return;
          const from = rounds[step.round % rounds.length];
          const changes = changesOf(from, step);
          const cutoff = cutoffAt(step.looseness);
          const child = continued(parent, { round: from.round, changes, options: { ...step.options, cutoff } });
          expectOptimum(problem, child, optimum, cutoff);
          expect(child.ofType('round')[0]?.round ?? from.round).toBe(from.round);

          standing.dropped.push(...from.cuts.filter(({ id }) => changes.drop.includes(id)).map(cutKey));
          standing.families.push(...changes.dropFamilies);
          for (const { cut, memory } of headerSchema.parse(child.header).parent.changes.memories)
            standing.memories.set(cut, memory);
          expectChangesKept(child, standing, seen);
          seen.add(`${parent.status} to ${child.status}`);
          parent = child;
        }
      },
    ),
    { seed, numRuns: numRuns * scale, endOnFailure: true },
  );
  return [...seen];
}

const shape = {
  seed: fc.nat(1e6),
  layout: fc.constantFrom('plane', 'grid', 'matrix', 'sparse'),
  distances: fc.constantFrom('rounded', 'exact'),
  zeroDemands: fc.constantFrom(false, false, true),
  maxRouteLength: fc.constantFrom(null, null, 160),
  fleet: fc.constant('free'),
};

it('continues twice over under random changes to the optimum of brute force', () => {
  const tiny = fc.record({ ...shape, customers: fc.constantFrom(9, 10, 11), capacity: fc.constantFrom(13, 16, 20) });
  expect(compare(tiny, bruteForceOptimum, 40)).toEqual(
    expect.arrayContaining(['dropped', 'fixed again', 'cutoff to optimal', 'optimal to cutoff']),
  );
}, 3_600_000);

it('does so to the optimum of a MIP over all routes, on instances with many rounds', () => {
  const larger = { customers: fc.integer({ min: 15, max: 19 }), capacity: fc.constantFrom(11, 13, 14) };
  const shapes = fc.record({ ...shape, ...larger, zeroDemands: fc.constant(false) });
  expect(compare(shapes, (problem) => partitioningOptimum(problem, runtime.lp), 25)).toEqual(
    expect.arrayContaining(['dropped', 'fixed again']),
  );
}, 3_600_000);
