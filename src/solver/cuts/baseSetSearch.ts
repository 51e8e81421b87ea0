import { MAX_ROWS, rightHandSide, type Multipliers } from '../../problem/multipliers';
import type { Random } from '../../problem/random';
import type { KernelHost } from '../base/kernelHost';
import type { CutCandidate } from '../contracts/rules';
import type { Incidence } from './incidence';

/** More walks of fewer steps find more in the same time. */
const STEPS = 6;
/** The kernel's whole number for an LP value of 1. */
const ONE = 2 ** 14;

/** So many walks for one family, with all the chance that goes into them. */
export interface WalkOrder {
  family: Multipliers;
  walks: number;
  seed: number;
  /** By customer, for the hash of a base set. */
  weights: number[];
}

/**
 * Local search for violated base sets, among all customers that share routes in the LP's solution, however far apart.
 * It runs in kernel/baseSetWalk.ts, on rounded values, so what it finds is checked here.
 */
export class BaseSetSearch {
  /** One customer of each group of twins: together they would act as a single row, in a cut that is merely tight. */
  private readonly customers: number[];
  private readonly scratch: number;

  constructor(
    private readonly host: KernelHost,
    readonly incidence: Incidence,
  ) {
    const { twinGroups, values, routesOf, customersOf } = incidence;
    this.customers = incidence.customers.filter((customer) => twinGroups[customer] === customer);
    const numbers = new Int32Array(twinGroups.length).fill(-1);
    this.customers.forEach((customer, number) => (numbers[customer] = number));
    const routes = this.customers.map((customer) => routesOf[customer]);
    const visits = customersOf.map((route) => {
      const numbered: number[] = [];
      for (let at = 0; at < route.length; at++) if (numbers[route[at]] >= 0) numbered.push(numbers[route[at]]);
      return numbered;
    });
    const tables = Array.from(values, (value) => Math.round(value * ONE));
    const visitCount = appendRanges(tables, routes);
    appendRanges(tables, visits);
    host.exports.clearArena();
    host.exports.setSupport(routes.length, visits.length, visitCount, host.copyIn(new Int32Array(tables)));
    this.scratch = host.allocate(6 * MAX_ROWS);
  }

  order(family: Multipliers, walks: number, random: Random): WalkOrder {
    return { family, walks, seed: random.below(2 ** 31), weights: this.customers.map(() => random.below(2 ** 26)) };
  }

  /** The distinct violated sets that the walks find. */
  walk({ family, walks, seed, weights }: WalkOrder): CutCandidate[] {
    const { host, scratch, customers } = this;
    const { numerators, denominator } = family;
    const members = new Int32Array(host.buffer, scratch + 2 * MAX_ROWS, numerators.length);
    new Int16Array(host.buffer, scratch, MAX_ROWS).fill(0).set(numerators);
    host.exports.setFamily(scratch, numerators.length, denominator, seed);
    const least = (rightHandSide(family) + this.incidence.leastViolation) * ONE;
    const found = new Map<number, CutCandidate>();
    for (; walks > 0; walks--) {
      if (!host.exports.walk(STEPS, least, members.byteOffset)) continue;
      const hash = members.reduce((sum, member, at) => sum + weights[member] * numerators[at], 0);
      if (found.has(hash)) continue;
      const baseSet = Array.from(members, (member) => customers[member]);
      found.set(hash, { numerators, denominator, baseSet, violation: this.incidence.violation(baseSet, family) });
    }
    return [...found.values()].filter(({ violation }) => violation > this.incidence.leastViolation);
  }
}

/** Appends the lists' starts, and then their items in a row. Returns how many items there are. */
function appendRanges(table: number[], lists: ArrayLike<number>[]): number {
  let total = 0;
  table.push(total);
  for (const list of lists) table.push((total += list.length));
  for (const list of lists) for (let at = 0; at < list.length; at++) table.push(list[at]);
  return total;
}
