import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';

/** The instances by set, with reference.csv; the yardsticks and the XML100 sample are beside it. */
export const CVRPLIB = resolve(process.env.CVRPLIB_DIR ?? join(__dirname, '..', '..', '..', 'shared', 'cvrplib'));
export const YARDSTICK = join(CVRPLIB, '..', 'yardstick');
const XML100 = join(CVRPLIB, '..', 'xml100');

export interface Case {
  name: string;
  file: string;
  flags: string[];
  /** In seconds of wall time. */
  limit: number;
  /** The published value, and whether it is known to be the optimum under these flags or only an upper bound. */
  value: number;
  exact: boolean;
  /** The peer's CPU seconds on the machine of its table. */
  peer?: number;
  routeClass?: number;
}

export interface Suite {
  about: string;
  /** The time that is compared. */
  clock: 'cpu' | 'wall';
  /** Whether the peer's times are scaled to this machine, by the yardstick's. */
  scalesPeer?: boolean;
  /** Unless another side is asked for, it is the same solve with the optimum as cutoff. */
  againstCutoff?: boolean;
  cases(): Case[];
}

type Table = Record<string, string>[];
const table = (path: string): Table => parse(readFileSync(path, 'utf8'), { columns: true });
const reference = (): Table => table(join(CVRPLIB, 'reference.csv'));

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
    againstCutoff: true,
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

export interface Selection {
  only?: string;
  limit?: number;
}

/** The suites that have a selected case, with those cases. */
export function selectCases(
  names: string[],
  { only = '', limit }: Selection,
): { name: string; suite: Suite; cases: Case[] }[] {
  const pattern = new RegExp(only);
  const matches = ({ name, routeClass }: Case): boolean =>
    pattern.test(name) || (routeClass !== undefined && only.includes('class') && pattern.test(`class${routeClass}`));
  const selected = names.flatMap((name) => {
    if (!Object.hasOwn(SUITES, name)) throw new Error(`unknown suite "${name}": try ${Object.keys(SUITES).join(', ')}`);
    const suite = SUITES[name];
    const cases = suite
      .cases()
      .filter(matches)
      .map((item) => ({ ...item, limit: limit ?? item.limit }));
    return cases.length > 0 ? [{ name, suite, cases }] : [];
  });
  if (selected.length === 0) throw new Error(`no instance of ${names.join(', ')} matches "${only}"`);
  return selected;
}
