import { join } from 'node:path';
import { CVRPLIB, table, YARDSTICK, type Case, type Suite, type Variant } from './cases';
import { DIRECTED_SUITES } from './directedSuites';

const XML100 = join(CVRPLIB, '..', 'xml100');
const reference = (): Record<string, string>[] => table(join(CVRPLIB, 'reference.csv'));

function caseOf(name: string, limit: number, flags: string[] = []): Case {
  const row = reference().find((instance) => instance.name === name);
  if (!row) throw new Error(`${name} is not in reference.csv`);
  return {
    name,
    file: join(CVRPLIB, row.set, `${name}.vrp`),
    flags,
    limit,
    value: Number(row.best_known),
    exact: true,
  };
}

function peerCases(group: string, flags: (optimum: string) => string[]): Case[] {
  return table(join(YARDSTICK, 'peer-times.csv'))
    .filter((row) => row.group === group)
    .map((row) => ({
      ...caseOf(row.name, 600, flags(row.optimum)),
      peer: Number(row.routeopt_clp_cpu_s),
    }));
}

const asThePeer = (optimum: string): string[] => ['--fleet', 'free', '--threads', '1', '--cutoff', optimum];

function xmlSuite(use: 'tune' | 'check'): Suite {
  return {
    about: `the XML100 sample's ${use} instances on one thread, with a cutoff one above the optimum`,
    clock: 'cpu',
    cases: () =>
      table(join(XML100, 'reference.csv'))
        .filter((row) => row.use === use)
        .map(({ name, optimum, route_class }) => ({
          name,
          file: join(XML100, `${name}.vrp`),
          flags: asThePeer(String(Number(optimum) + 1)),
          limit: 120,
          value: Number(optimum),
          exact: true,
          routeClass: Number(route_class),
        })),
  };
}

const variant = (...flags: string[]): Variant => ({ name: flags.join(' '), flags: () => flags });

/** Where a free fleet is cheaper than the k of the name: values of checked solutions. */
const FREE_FLEET_VALUES = {
  'B-n51-k7': 1016,
  'B-n57-k7': 1140,
  'E-n30-k3': 503,
  'P-n22-k8': 590,
  'P-n50-k8': 629,
  'P-n55-k8': 576,
  'P-n55-k15': 941,
  'M-n200-k17': 1274,
};
const ALSO_CLASSICAL = ['F-n45-k4', 'F-n72-k4', 'M-n101-k10', 'CMT1', 'CMT2', 'CMT6', 'X-n101-k25'];

export const SUITES: Record<string, Suite> = {
  classical: {
    about: 'sets A, B, E and P and seven more, from the file alone',
    clock: 'wall',
    cases: () =>
      reference()
        .filter(({ set, name }) => ['A', 'B', 'E', 'P'].includes(set) || ALSO_CLASSICAL.includes(name))
        .map(({ name, customers }) => caseOf(name, Number(customers) < 100 ? 120 : 600)),
  },
  fleets: {
    about: 'the instances whose optimum changes with a free fleet; last, M-n200-k17 with its 17 routes',
    clock: 'wall',
    cases: () => [
      ...Object.entries(FREE_FLEET_VALUES).map(([name, value]) => ({
        ...caseOf(name, 30, ['--fleet', 'free']),
        value,
        exact: false,
      })),
      caseOf('M-n200-k17', 30),
    ],
  },
  huge: {
    about: 'X-n1001-k43 in 15 seconds',
    clock: 'wall',
    cases: () => [{ ...caseOf('X-n1001-k43', 15), exact: false }],
  },
  'medium-cutoff': {
    about: "the peer's medium group on one thread, with the optimum as cutoff",
    clock: 'cpu',
    scalesPeer: true,
    cases: () => peerCases('medium', asThePeer),
  },
  medium: {
    about: 'the same group from the file alone',
    clock: 'wall',
    scalesPeer: true,
    cases: () => peerCases('medium', () => []),
  },
  'large-cutoff': {
    about: "the peer's large group on one thread, with the optimum as cutoff",
    clock: 'cpu',
    scalesPeer: true,
    cases: () => peerCases('large', asThePeer),
  },
  xml100: {
    about: 'the 24 XML100 instances, from the file alone',
    clock: 'wall',
    cases: () => reference().flatMap(({ set, name }) => (set === 'XML100' ? [caseOf(name, 600)] : [])),
  },
  'xml-tune': xmlSuite('tune'),
  'xml-check': xmlSuite('check'),
  threads: {
    ...xmlSuite('check'),
    about: 'two threads against one, on the check instances that take more than 10 s',
    clock: 'wall',
    longerThan: 10,
    sides: [variant('--threads', '2'), variant('--threads', '1')],
  },
  checkpoints: {
    about: 'four recorded runs with a checkpoint every 5 s, and the time that the solver stands still for them',
    clock: 'wall',
    cases: () =>
      ['X-n153-k22', 'X-n167-k10', 'X-n181-k23', 'X-n195-k51'].map((name) => {
        const item = caseOf(name, 600);
        return { ...item, flags: [...asThePeer(String(item.value)), '--set', 'checkpointSeconds=5'], recorded: true };
      }),
  },
  ...DIRECTED_SUITES,
  hard: {
    about: 'the hard instances that the peer proves, against its published times, with the optimum as cutoff',
    clock: 'cpu',
    cases: () =>
      table(join(YARDSTICK, 'published-hard.csv'))
        .filter((row) => !row.routeopt_s.startsWith('>'))
        .map((row) => ({ ...caseOf(row.name, 3600, asThePeer(row.optimum)), peer: Number(row.routeopt_s) })),
  },
  alone: {
    about: 'three X instances on one thread, from the file alone',
    clock: 'cpu',
    sides: [variant(), { name: 'with the cutoff', flags: ({ value }) => ['--cutoff', String(value)] }],
    cases: () => ['X-n129-k18', 'X-n172-k51', 'X-n195-k51'].map((name) => caseOf(name, 600, ['--threads', '1'])),
  },
  scale: {
    about: 'M-n151-k12 and M-n200-k17, from the file alone',
    clock: 'wall',
    cases: () => [caseOf('M-n151-k12', 180), caseOf('M-n200-k17', 3600)],
  },
  golden: {
    about: "Golden_20's root bound in an hour, with subset-row cuts and with all families",
    clock: 'wall',
    cases: () =>
      ['capacity,3src,4src,5src', 'capacity,r1c'].map((cuts) => ({
        ...caseOf('Golden_20', 3600, ['--root-only', '--no-tailing-off', '--memory', 'arc', '--cuts', cuts]),
      })),
  },
};
