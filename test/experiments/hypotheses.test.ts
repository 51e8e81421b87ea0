import { expect, test } from 'vitest';
import { forWholeSolves, parseConfiguration, resolveConfigurations } from '../../src/experiments/configuration';
import { reportOn } from '../../src/experiments/spending/report';
import { RunCounter } from '../../src/experiments/spending/runFigures';
import { parseOptions } from '../../src/options/options';
import { PAPER_FAMILIES } from '../../src/problem/cutSelection';
import { initialState } from '../../src/runs/state';

const each = (value) => Object.fromEntries(PAPER_FAMILIES.map((family) => [family, value]));

/** A solved run of 100 s, of which `time` names some. */
function run({ time = {}, options = {}, counts = {}, families = {}, ...rest }) {
  const header = { options: parseOptions(options), problem: { instance: { demands: Array(51) } } };
  const empty = new RunCounter().figures(initialState(header));
  const activities = Object.fromEntries(Object.entries(time).map(([name, seconds]) => [name, { seconds, work: 1 }]));
  return {
    ...{ ...empty, file: 'a.vrprun', instance: 'a', source: '/a.vrp', seconds: 100, solved: true, ended: true },
    accounts: { activities, families },
    counts: { ...empty.counts, everActive: each(10), ...counts },
    ...rest,
  };
}
const reported = (facts) => reportOn([{ name: null, runs: [run(facts)] }], []);
const measured = (more) => ({
  blameRounds: [1],
  blame: {},
  labels: { kept: 10, forCuts: 8 },
  bound: null,
  faults: [],
  ...more,
});
const [TRIPLES, ...LARGER] = PAPER_FAMILIES;
const slowTriples = { time: { separation: 20 }, families: { [TRIPLES]: { separated: 5, seconds: 15 } } };
const boundLosing = (lost) => ({ round: 1, value: 900, lost: { ...each(1), [TRIPLES]: lost }, lostWithoutRankOne: 9 });

// The figures, the change that they suggest, and variations under which it would be idle or unfounded.
const CASES = {
  frugalCutting: [
    { time: { lpAfterCuts: 70, exact: 10 }, counts: { cuttingRounds: 20, frugalRounds: 18 } },
    { dearPricing: 5 },
    [{ counts: { cuttingRounds: 20 } }, { time: { lpAfterCuts: 40, exact: 40 } }, { options: { rootOnly: true } }],
  ],
  lpSolver: [{ time: { lpInGeneration: 50 }, options: { lp: 'highs' } }, { lp: 'dense' }, [{ options: {} }]],
  earlyEnumeration: [
    { time: { exact: 50 }, options: { lateEnumeration: true }, counts: { labelledRootRounds: 9 } },
    { lateEnumeration: false },
    [{ options: {} }, { counts: {} }, { options: { lateEnumeration: true, rootOnly: true } }],
  ],
  smallerMemory: [
    { time: { exact: 50 }, options: { memory: 'full' }, measured: measured() },
    { memory: 'node' },
    [{ options: { memory: 'arc' } }, { measured: null }, { measured: measured({ labels: { kept: 10, forCuts: 1 } }) }],
  ],
  abandonedEnumeration: [
    { time: { abandonedEnumeration: 30 }, counts: { enumerations: 5, abandonedEnumerations: 4 } },
    { enumerationPaths: 66_667, enumerationRoutes: 266_667 },
    [{ time: { enumeration: 30 } }, { options: { enumeration: false } }],
  ],
  strongBranching: [
    {
      time: { strongBranching: 30 },
      options: { parameters: 'probed=9,deepened=2' },
      counts: { branchings: 4, treeSeconds: 40 },
    },
    { probed: 3, enumeratedProbed: 20, edgeProbed: 3 },
    [{ counts: { branchings: 4, treeSeconds: 99 } }, { options: { strongBranching: false } }],
  ],
  shorterHeuristic: [
    { time: { heuristic: 40 }, counts: { foundByHeuristic: 1, secondsToBest: 5 } },
    { openingEffort: 0.04, searchDuty: 0.05 },
    [
      { options: { cutoff: 900 } },
      { solved: false },
      { customers: 400 },
      { counts: { foundByHeuristic: 1, secondsToBest: 90 } },
    ],
  ],
  missingHeuristic: [
    { options: { heuristic: false }, counts: { branchings: 9, secondsToBest: 80 } },
    { heuristic: true },
    [{ options: { heuristic: false, cutoff: 900 } }, { counts: { branchings: 9, secondsToBest: 10 } }],
  ],
  abandonedEdges: [
    { counts: { abandonedEdgeSeconds: 20 } },
    { edgeSearch: false },
    [{ options: { edgeSearch: false } }],
  ],
  idleFamilies: [
    {
      ...slowTriples,
      counts: { everActive: { ...each(10), [TRIPLES]: 1 } },
      measured: measured({ bound: boundLosing(0) }),
    },
    { cuts: ['capacity', ...LARGER].join() },
    [
      { measured: measured({ bound: boundLosing(3) }) },
      { counts: {} },
      { families: {} },
      { options: { cuts: 'capacity,5src' } },
    ],
  ],
};

test.each(Object.entries(CASES))(
  '%s is advised only where it bears on the run',
  (id, [facts, settings, variations]) => {
    const { hypotheses } = reported(facts);
    expect(hypotheses.map((one) => [one.id, one.settings])).toEqual([[id, settings]]);
    const [{ command, test }] = hypotheses;
    const typed = [...command.matchAll(/--config '(.*?)'/g)].map(([, text]) => parseConfiguration(text));
    expect(typed).toMatchObject(test.configurations);
    const [before, after] = resolveConfigurations(typed, forWholeSolves(test.shared));
    expect(after).not.toEqual(before);
    for (const variation of variations) expect(reported({ ...facts, ...variation }).hypotheses).toEqual([]);
  },
);

test('the three largest come first, and it is said when nothing stands out', () => {
  const time = { heuristic: 21, abandonedEnumeration: 30, strongBranching: 25 };
  const counts = { abandonedEnumerations: 1, enumerations: 1, branchings: 1, abandonedEdgeSeconds: 12 };
  expect(reported({ time, counts }).hypotheses.map(({ share }) => share)).toEqual([0.3, 0.25, 0.21]);
  expect(reported({}).notes.hypotheses.join()).toMatch(/^Nothing stands out/);
  expect(reported({ time: { heuristic: 0.03 }, seconds: 0.04 }).notes.hypotheses.join()).toMatch(/so short a time/);
});

test('a test keeps the options of the run, and raises a limit that the run has hit', () => {
  const options = { timeLimit: 100, fleet: '5', ngSize: 12, threads: 4, seed: 9, parameters: 'walks=5' };
  const sharedOf = (solved) => reported({ ...CASES.abandonedEdges[0], options, solved }).hypotheses[0].test.shared;
  expect(sharedOf(true)).toEqual({ timeLimit: 100, fleet: '5', ngSize: 12, parameters: 'walks=5' });
  expect(sharedOf(false).timeLimit).toBe(400);
});
