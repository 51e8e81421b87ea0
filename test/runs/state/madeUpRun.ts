import { checkSolution } from '../../../src/problem/checker';
import { resolveProblem } from '../../../src/problem/conventions';
import { PAPER_FAMILIES } from '../../../src/problem/cutSelection';
import { generateInstance } from '../../../src/problem/generator';
import { parseMultipliers } from '../../../src/problem/multipliers';
import { Random } from '../../../src/problem/random';
import type { EventOf, RunEvent } from '../../../src/runs/events';
import { FORMAT_VERSION, type RunHeader } from '../../../src/runs/header';
import { parseOptions } from '../../../src/options/options';
import type { PricedCut } from '../../../src/runs/records';
import { applyEvent, initialState } from '../../../src/runs/state';

export function madeUpHeader(customers = 60, given = {}): RunHeader {
  const options = parseOptions(given);
  const problem = resolveProblem(generateInstance({ customers, seed: 1, name: 'made-up' }), options);
  return {
    type: 'header',
    format: FORMAT_VERSION,
    version: '0',
    startedAt: '2000-01-01T00:00:00Z',
    source: null,
    problem,
    options,
  };
}

export function reduce(header: RunHeader, events: Iterable<RunEvent>) {
  const state = initialState(header);
  for (const event of events) applyEvent(state, event);
  return state;
}

export interface Shape {
  rounds: number;
  rootRounds: number;
  iterationsPerRound: number;
  /** Nodes solved after each round in the tree. */
  nodesPerRound: number;
  cutsIn(round: number): number;
  seed?: number;
}

const NO_TIME = { heuristic: 0, lp: 0, pricing: 0, separation: 0, enumeration: 0, mip: 0 };

export function roundEvent(round: number, fields: Partial<EventOf<'round'>> = {}): EventOf<'round'> {
  const work = { labels: 0, dominanceChecks: 0, pivots: 0 };
  return {
    type: 'round',
    t: round,
    node: 0,
    round,
    bound: 0,
    cuts: [],
    capacityCuts: 0,
    support: [],
    labelling: null,
    meanNgSize: 8,
    work,
    split: NO_TIME,
    ...fields,
  };
}

/** A stream with the order and the sizes of a real run that lasts an hour and is not ended. Its figures mean nothing. */
export function* madeUpRun({ problem }: RunHeader, shape: Shape): Generator<RunEvent> {
  const random = new Random(shape.seed ?? 1);
  const customers = problem.instance.demands.length - 1;
  const routes = Array.from({ length: customers }, (_, index) => [index + 1]);
  const { cost } = checkSolution(problem, routes);
  const cuts: PricedCut[] = [];
  const makeCut = (id: number): PricedCut => {
    const family = parseMultipliers(PAPER_FAMILIES[random.below(1 + random.below(9))]);
    const first = random.below(customers);
    const members = Array.from({ length: 5 + random.below(12) }, (_, step) => 1 + ((first + step) % customers));
    const baseSet = members.slice(0, family.numerators.length);
    return {
      id,
      ...family,
      baseSet,
      memory: { kind: 'node', customers: members },
      dual: id % 4 === 0 ? 9 * random.next() : 0,
      roundAdded: 0,
    };
  };
  const node = (id: number, parent: number | null, depth: number, bound: number) => {
    const decision =
      parent === null
        ? null
        : ({
            kind: 'edge',
            edge: [0, 1 + (parent % customers)],
            sense: id % 2 ? '<=' : '>=',
            bound: 1 - (id % 2),
          } as EventOf<'node'>['decision']);
    return { type: 'node', id, parent, depth, decision, bound } as const;
  };
  const queue = [node(0, null, 0, 0.98 * cost)];
  const work = { labels: 0, dominanceChecks: 0, pivots: 0 };
  let [t, solved] = [0, 0];

  yield { type: 'solution', t, cost, routes, source: 'heuristic' };
  yield { type: 'phase', t, phase: 'root' };
  yield { ...queue[0], t, state: 'solving', bound: null };
  for (let round = 0; round < shape.rounds; round++) {
    const { id } = queue[solved];
    const bound = id === 0 ? cost * (0.98 - 0.03 / (1 + (9 * round) / shape.rootRounds)) : queue[solved].bound;
    const kept = 1000 + round + random.below(500);
    const labelling = {
      made: 3 * kept,
      dominated: 2 * kept,
      kept,
      pruned: 7,
      dominanceChecks: 40 * kept,
      largestBucket: 30,
      seconds: 0.01,
    };
    const accounts = () => ({ work: { ...work }, split: { ...NO_TIME, lp: 0.4 * t, pricing: 0.5 * t } });
    for (let left = shape.iterationsPerRound; left > 0; left--) {
      t += 3600 / shape.rounds / shape.iterationsPerRound;
      work.labels += labelling.made;
      const columns = { columnsAdded: 3, lpColumns: 900 + left, poolColumns: 3000 };
      yield {
        type: 'pricing',
        t,
        node: id,
        round,
        stage: 'exact',
        lpValue: bound + left,
        bound,
        smoothing: 0.5,
        labelling,
        ...columns,
        ...accounts(),
      };
    }
    while (cuts.length < shape.cutsIn(round)) cuts.push(makeCut(cuts.length));
    const support = routes.map((route) => ({ route, value: 1 }));
    yield roundEvent(round, {
      t,
      node: id,
      bound,
      cuts: cuts.slice(0, shape.cutsIn(round)),
      support,
      labelling,
      ...accounts(),
    });
    yield { type: 'separation', t, round, capacityCuts: round % 7, cuts: [], removed: [], ngGrowth: 0 };
    yield { type: 'fixing', t, node: id, round, arcsBefore: 3000, arcsLeft: 900 + random.below(900), gap: 1 };
    yield { type: 'log', t, level: 'info', message: `round ${round}` };
    if (round % 20 === 19) yield { type: 'rollback', t, node: id, round, policy: 'round', cuts: [0], labels: 2e6 };
    if (id === 0) yield { type: 'bound', t, lowerBound: Math.ceil(bound) };
    if (round === shape.rootRounds - 1) yield { type: 'phase', t, phase: 'search' };
    if (round < shape.rootRounds - 1) continue;
    for (let left = shape.nodesPerRound; left > 0; left--) {
      const parent = queue[solved++];
      const branches = solved === queue.length || random.next() < 0.55;
      if (branches)
        yield { type: 'branching', t, node: parent.id, value: 0.5, candidates: [30, 3, 1], estimates: [bound, bound] };
      yield { ...parent, t, state: branches ? 'branched' : 'pruned' };
      for (let child = 0; branches && child < 2; child++) {
        queue.push(
          node(queue.length, parent.id, parent.depth + 1, parent.bound + 0.06 * random.next() * (cost - parent.bound)),
        );
        yield { ...queue.at(-1)!, t, state: 'open' };
      }
      yield { ...queue[solved], t, state: 'solving' };
    }
  }
}
