import { join } from 'node:path';
import { CVRPLIB, table, type Case, type Suite } from './cases';

const VRPTW = join(CVRPLIB, '..', 'vrptw');
const ACVRP = join(CVRPLIB, '..', 'acvrp');

function solomonCases(limit: number, flags: (optimum: string) => string[]): Case[] {
  return table(join(VRPTW, 'reference.csv'))
    .filter(({ set }) => set === 'solomon')
    .map(({ name, optimum, routeopt_clp_cpu_s: peer }) => ({
      name,
      file: join(VRPTW, 'solomon', `${name}.vrp`),
      flags: flags(optimum),
      limit,
      value: Number(optimum),
      exact: true,
      peer: Number(peer) || undefined,
    }));
}

export const DIRECTED_SUITES: Record<string, Suite> = {
  solomon: {
    about: "Solomon's 56 instances on one thread, with the optimum as cutoff",
    clock: 'cpu',
    cases: () => solomonCases(600, (optimum) => ['--threads', '1', '--memory-limit', '4096', '--cutoff', optimum]),
  },
  'solomon-alone': {
    about: "the 29 of Solomon's series 1, from the file alone",
    clock: 'wall',
    // The peer had the optimum, so its times say nothing here.
    cases: () => solomonCases(120, () => []).flatMap(({ peer, ...item }) => (/^[A-Z]+1/.test(item.name) ? [item] : [])),
  },
  acvrp: {
    about: 'the eight asymmetric instances of Fischetti, Toth and Vigo, from the file alone',
    clock: 'wall',
    cases: () =>
      table(join(ACVRP, 'reference.csv'))
        .filter(({ capacity }) => capacity === '1000')
        .map(({ name, best_known }) => ({
          name,
          file: join(ACVRP, `${name}.vrp`),
          flags: [],
          limit: 600,
          value: Number(best_known),
          exact: true,
        })),
  },
};
