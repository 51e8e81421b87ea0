import { unitFor } from './numbers';

/**
 * Something that a route uses up: load, visits, length or time. A path starts at the depot with open[0]. An arc adds its
 * `use`; at its head the value is raised to `open`, and may not be above `close`. The depot closes at the horizon.
 */
export interface Resource {
  use: Float64Array;
  open: number[];
  close: number[];
  horizon: number;
}

/** Amounts are rounded down to this many bits of their limit, and limits up. Whole numbers lose nothing. */
const BITS = 46;
/** Beyond any horizon, and small enough to be added exactly. */
const TOO_MUCH = 2 ** 50;

function rounding(limit: number): Record<'down' | 'up', (value: number) => number> {
  const unit = unitFor(limit, BITS);
  return {
    down: (value) => Math.min(TOO_MUCH, Math.floor(value / unit)),
    up: (value) => Math.min(TOO_MUCH, Math.ceil(value / unit)),
  };
}

/**
 * A sum over a route's customers, and over its arcs if given. All is doubled, and a customer's amount is put on both of
 * its arcs, so that the resource is the same when read backwards.
 */
export function summed(amounts: number[], limit: number, travel?: Float64Array): Resource {
  const size = amounts.length;
  const { down, up } = rounding(limit);
  const open = amounts.map(down);
  const horizon = 2 * up(limit);
  const use = new Float64Array(size * size).map(
    (_, arc) => open[Math.floor(arc / size)] + open[arc % size] + (travel ? 2 * down(travel[arc]) : 0),
  );
  return { use, open, close: open.map((amount) => horizon - amount), horizon };
}

/** The start of service. */
export function timed(services: number[], windows: number[][], travel: Float64Array): Resource {
  const { down, up } = rounding(windows[0][1]);
  const horizon = up(windows[0][1]);
  return {
    use: travel.map((ticks, arc) => down(services[Math.floor(arc / services.length)]) + down(ticks)),
    open: windows.map(([open]) => down(open)),
    close: windows.map(([, close]) => Math.min(horizon, up(close))),
    horizon,
  };
}

/** For paths that are read from the route's end. Two halves that meet at a vertex fit if they sum to the horizon at most. */
export function mirrored({ use, open, close, horizon }: Resource): Resource {
  const fromEnd = (value: number): number => horizon - value;
  return { use: transposed(use), open: close.map(fromEnd), close: open.map(fromEnd), horizon };
}

export function transposed(byArc: Float64Array): Float64Array {
  const size = Math.round(Math.sqrt(byArc.length));
  return byArc.map((_, arc) => byArc[(arc % size) * size + Math.floor(arc / size)]);
}

export function atDepot(resources: readonly Resource[]): number[] {
  return resources.map(({ open }) => open[0]);
}

/** What a path has used at the arc's head, or null if that is too much. The first resource first rises to `least`. */
export function arrive(
  resources: readonly Resource[],
  used: number[],
  arc: number,
  head: number,
  least = 0,
): number[] | null {
  const next = used.slice();
  next[0] = Math.max(next[0], least);
  for (let index = 0; index < next.length; index++) {
    const { use, open, close } = resources[index];
    next[index] = Math.max(next[index] + use[arc], open[head]);
    if (next[index] > close[head]) return null;
  }
  return next;
}

/** Compares as many resources as `used` has. */
export function isWithin(used: number[], room: number[]): boolean {
  for (let index = 0; index < used.length; index++) if (used[index] > room[index]) return false;
  return true;
}
