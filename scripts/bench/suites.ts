import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';

/** The instances by set, with reference.csv; the yardsticks are beside it. */
export const CVRPLIB = resolve(process.env.CVRPLIB_DIR ?? join(__dirname, '..', '..', '..', 'shared', 'cvrplib'));
export const YARDSTICK = join(CVRPLIB, '..', 'yardstick');

export interface Case {
  name: string;
  file: string;
  flags: string[];
  /** The published value, and whether it is known to be the optimum under these flags or only an upper bound. */
  value: number;
  exact: boolean;
  /** The peer's CPU seconds on the machine of its table. */
  peer?: number;
}

export interface Suite {
  about: string;
  /** What is compared with the peer's CPU time. */
  clock: 'cpu' | 'wall';
  cases(): Case[];
}

type Table = Record<string, string>[];
const table = (path: string): Table => parse(readFileSync(path, 'utf8'), { columns: true });
const reference = (): Table => table(join(CVRPLIB, 'reference.csv'));

function caseOf(name: string, flags: string[]): Case {
  const row = reference().find((instance) => instance.name === name);
  if (!row) throw new Error(`${name} is not in reference.csv`);
  return { name, file: join(CVRPLIB, row.set, `${name}.vrp`), flags, value: Number(row.best_known), exact: true };
}

const limit = (seconds: number): string[] => ['--time-limit', String(seconds)];

function peerCases(group: string, flags: (optimum: string) => string[]): Case[] {
  return table(join(YARDSTICK, 'peer-times.csv'))
    .filter((row) => row.group === group)
    .map((row) => ({
      ...caseOf(row.name, [...limit(600), ...flags(row.optimum)]),
      peer: Number(row.routeopt_clp_cpu_s),
    }));
}

const asThePeer = (optimum: string): string[] => ['--fleet', 'free', '--threads', '1', '--cutoff', optimum];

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
        .map(({ name, customers }) => caseOf(name, limit(Number(customers) < 100 ? 120 : 600))),
  },
  fleets: {
    about: 'the instances whose optimum changes with a free fleet; last, M-n200-k17 with its 17 routes',
    clock: 'wall',
    cases: () => [
      ...Object.entries(FREE_FLEET_VALUES).map(([name, value]) => ({
        ...caseOf(name, ['--fleet', 'free', ...limit(30)]),
        value,
        exact: false,
      })),
      caseOf('M-n200-k17', limit(30)),
    ],
  },
  huge: {
    about: 'X-n1001-k43 in 15 seconds',
    clock: 'wall',
    cases: () => [{ ...caseOf('X-n1001-k43', limit(15)), exact: false }],
  },
  'medium-cutoff': {
    about: "the peer's medium group on one thread, with the optimum as cutoff",
    clock: 'cpu',
    cases: () => peerCases('medium', asThePeer),
  },
  medium: { about: 'the same group from the file alone', clock: 'wall', cases: () => peerCases('medium', () => []) },
  'large-cutoff': {
    about: "the peer's large group on one thread, with the optimum as cutoff",
    clock: 'cpu',
    cases: () => peerCases('large', asThePeer),
  },
  xml100: {
    about: 'the 24 XML100 instances, from the file alone',
    clock: 'wall',
    cases: () => reference().flatMap(({ set, name }) => (set === 'XML100' ? [caseOf(name, limit(600))] : [])),
  },
  scale: {
    about: 'M-n151-k12 and M-n200-k17, from the file alone',
    clock: 'wall',
    cases: () => [caseOf('M-n151-k12', limit(180)), caseOf('M-n200-k17', limit(3600))],
  },
  golden: {
    about: "Golden_20's root bound in an hour, with subset-row cuts and with all families",
    clock: 'wall',
    cases: () =>
      ['capacity,3src,4src,5src', 'capacity,r1c'].map((cuts) => ({
        ...caseOf('Golden_20', ['--root-only', '--no-tailing-off', '--memory', 'arc', '--cuts', cuts, ...limit(3600)]),
      })),
  },
};
