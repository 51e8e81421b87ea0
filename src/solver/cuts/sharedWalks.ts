import { KernelHost } from '../base/kernelHost';
import type { Monitor } from '../base/monitor';
import { shareOut, takeTasks, type Done, type Share } from '../base/threads/shareOut';
import type { Job } from '../base/threads/threads';
import type { Workers } from '../base/threads/workers';
import type { CutCandidate, SolvedLp } from '../contracts/rules';
import { RouteList } from '../pricing/routeList';
import { BaseSetSearch, type WalkOrder } from './baseSetSearch';
import { Incidence } from './incidence';

interface WalkRequest {
  /** The LP's solution, as a few arrays, since a message copies the whole buffer of each. */
  routes: Pick<RouteList, 'starts' | 'customers'>;
  values: number[];
  size: number;
  leastViolation: number;
  orders: WalkOrder[];
  most: number;
}

export interface Walked {
  /** The most violated first. */
  found: CutCandidate[];
  seconds: number;
}

/** Fewer end before a worker has set up its tables. */
const LEAST_SHARED_WALKS = 1000;
/** A kernel with the solution's tables. */
const BYTES = 4e6;

class Cancelled extends Error {}

/** On a worker. */
let host: KernelHost | undefined;
let isCancelled = (): boolean => false;

export const walkJob: Job<Share<WalkRequest>, Done<Walked>> = {
  name: 'walk',
  run(share, { kernel, cancelled }) {
    const { routes, values, size, leastViolation, orders, most } = share.input;
    const poll = (): void => {
      if (isCancelled()) throw new Cancelled();
    };
    isCancelled = cancelled;
    const list = new RouteList(routes.starts, routes.customers);
    const support = values.map((value, index) => ({ customers: list.route(index), type: 0, value }));
    try {
      host ??= new KernelHost(kernel, { poll, memoryBytes: () => Infinity });
      const search = new BaseSetSearch(host, new Incidence(support, size, leastViolation));
      return takeTasks(share, (task) => walk(search, orders[task], most, () => performance.now() / 1000));
    } catch (error) {
      if (error instanceof Cancelled) return [];
      throw error;
    }
  },
};

/** Each order has its own random numbers, so any thread may walk it. */
export function walkAll(
  { monitor, workers }: { monitor: Monitor; workers: Workers | null },
  { support, network }: Pick<SolvedLp, 'support' | 'network'>,
  search: BaseSetSearch,
  orders: WalkOrder[],
  most: number,
): Walked[] {
  const walksMade = orders.reduce((sum, { walks }) => sum + walks, 0);
  // A work limit must not depend on whose kernel looks at it.
  monitor.ledger.charge({ walksMade });
  monitor.poll();
  const input = (): WalkRequest => {
    const { starts, customers } = RouteList.of(support);
    const values = support.map(({ value }) => value);
    const { leastViolation } = search.incidence;
    return { routes: { starts, customers }, values, size: network.size, leastViolation, orders, most };
  };
  const run = (task: number): Walked => walk(search, orders[task], most, () => monitor.now());
  const tasks = { count: orders.length, run, job: walkJob, bytes: BYTES, input };
  return shareOut(walksMade >= LEAST_SHARED_WALKS ? workers : null, tasks, monitor.poll);
}

function walk(search: BaseSetSearch, order: WalkOrder, most: number, now: () => number): Walked {
  const start = now();
  const found = search.walk(order).sort((a, b) => b.violation - a.violation);
  return { found: found.slice(0, most), seconds: now() - start };
}
