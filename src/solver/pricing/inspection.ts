import type { KernelHost } from '../base/kernelHost';
import type { Prices } from '../model/prices';
import type { CutConstraint } from '../model/rows';
import type { RouteList } from './routeList';

/** As kernel/inspection.ts draws a group of cuts. */
const LANES = 32;
const DENOMINATORS = 256;
const ARCS = 288;
const VERTICES = 304;
/** Routes copied into the kernel at a time, so that it needs little memory. */
const BATCH = 8192;

/** Pricing by inspection: the reduced cost of every route, exact below `limit`, and from there on at least the limit. */
export function inspect(
  host: KernelHost,
  routes: RouteList,
  prices: Prices,
  { limit, elementary, poll }: { limit: number; elementary: boolean; poll?: () => void },
): Float64Array {
  const { starts, customers, types, count } = routes;
  const { exports } = host;
  const bySums = elementary && prices.cuts.every(isSummable);
  const batches = Array.from({ length: Math.ceil(count / BATCH) }, (_, index) => index * BATCH);
  const visits = batches.map((first) => starts[Math.min(count, first + BATCH)] - starts[first]);
  exports.clearArena();
  writePrices(host, prices);
  const [startsAt, customersAt, costsAt] = [4 * BATCH + 4, 2 * Math.max(0, ...visits), 8 * BATCH].map((bytes) =>
    host.allocate(bytes),
  );
  const typesAt = host.allocate(BATCH);
  const costs = new Float64Array(count);
  for (const first of batches) {
    poll?.();
    const end = Math.min(count, first + BATCH);
    new Int32Array(host.buffer, startsAt, BATCH + 1).set(starts.subarray(first, end + 1));
    const visited = customers.subarray(starts[first], starts[end]);
    new Uint16Array(host.buffer, customersAt, visited.length).set(visited);
    new Uint8Array(host.buffer, typesAt, end - first).fill(0).set(types?.subarray(first, end) ?? []);
    exports.inspectRoutes(end - first, startsAt, customersAt, typesAt, limit, bySums, costsAt);
    costs.set(new Float64Array(host.buffer, costsAt, end - first), first);
  }
  return costs;
}

function isSummable({ cut }: CutConstraint): boolean {
  return cut.memory.kind === 'full' && cut.numerators.reduce((sum, numerator) => sum + numerator) < 256;
}

function writePrices(host: KernelHost, { edgeCosts, cuts, penalties, duals, rows }: Prices): void {
  const size = duals.length - rows.length;
  const groups = Math.ceil(cuts.length / LANES);
  const groupBytes = VERTICES + 2 * LANES * size;
  const address = host.allocate(groups * groupBytes);
  const arcsAt = Array.from({ length: groups }, (_, group) =>
    cuts.slice(group * LANES, (group + 1) * LANES).some(({ steps }) => steps) ? host.allocate(4 * size * size) : 0,
  );
  host.exports.setInspectedPrices(size, host.copyIn(edgeCosts), address, groups);
  const bytes = new Uint8Array(host.buffer, address, groups * groupBytes).fill(0);
  const reals = new Float64Array(host.buffer, address, bytes.length / 8);
  arcsAt.forEach((at, number) => {
    const group = number * groupBytes;
    const arcs = new Int32Array(host.buffer, at, at && size * size).fill(0);
    new Uint32Array(host.buffer, address + group + ARCS, 1)[0] = at;
    for (let lane = 0; lane < LANES; lane++) {
      const row = cuts.at(number * LANES + lane);
      bytes[group + DENOMINATORS + lane] = row?.cut.denominator ?? 1;
      if (!row) continue;
      reals[group / 8 + lane] = penalties[number * LANES + lane];
      for (const arc of row.steps ?? []) arcs[arc] |= 1 << lane;
      writeLane(bytes, group + VERTICES + lane, row);
    }
  });
}

function writeLane(bytes: Uint8Array, first: number, { cut, remembered, steps }: CutConstraint): void {
  cut.baseSet.forEach((customer, member) => (bytes[first + 2 * LANES * customer] = cut.numerators[member]));
  for (let vertex = 1; vertex < remembered.length && !steps; vertex++)
    bytes[first + 2 * LANES * vertex + LANES] = -remembered[vertex];
}

/** The positions of at most `count` smallest values below `limit`, smallest first. */
export function smallest(values: Float64Array, count: number, limit: number): number[] {
  let positions: number[] = [];
  const trim = (): number[] => positions.sort((a, b) => values[a] - values[b]).slice(0, count);
  for (let position = 0; position < values.length; position++) {
    if (values[position] >= limit || positions.push(position) < 3 * count) continue;
    positions = trim();
    limit = values[positions[count - 1]];
  }
  return trim();
}
