import type { EventOf } from '../events';
import type { RunHeader } from '../header';

/** What solving one node did. */
export interface NodeSample {
  /** From the bound that it inherited up to the level that prunes. */
  gap: number;
  /** How far its bound rose; null if it was closed, which says only that it could rise by the whole gap. */
  gain: number | null;
  /** Since the node before it ended, so that nodes solved side by side share their time. */
  seconds: number;
}

/** What the estimate of the remaining tree is made from. */
export interface Growth {
  /** Inherited bounds by id: of the open nodes whose id is a multiple of `stride`, and of those being solved. */
  open: Record<number, number>;
  solving: Record<number, number>;
  stride: number;
  /** The latest, and how many there have been. */
  samples: NodeSample[];
  seen: number;
  lastEnd: number;
}

/** As much of a run's state as is needed here. */
export interface Standing {
  header: RunHeader;
  best: { cost: number } | null;
  lowerBound: number | null;
  tree: { growth: Growth };
}

const KEPT_SAMPLES = 300;
const KEPT_OPEN = 2000;
/** Counting the open nodes takes a pass over them. */
const COUNT_EVERY = 256;

export function emptyGrowth(): Growth {
  return { open: {}, solving: {}, stride: 1, samples: [], seen: 0, lastEnd: 0 };
}

/** The bound from which a node is pruned, or Infinity. A proven bound is whole when all costs are. */
export function pruningLevel({ best, header, lowerBound }: Standing): number {
  const upper = Math.min(best?.cost ?? Infinity, header.options.cutoff ?? Infinity);
  return Number.isInteger(lowerBound) ? Math.ceil(upper) - 1 : upper;
}

export function applyGrowth(run: Standing, event: EventOf<'node'>): void {
  const { growth } = run.tree;
  const { id, parent, state, bound, t } = event;
  if (state === 'open') return addOpen(growth, id, bound);
  if (state === 'solving') {
    // The root's cutting is another matter than a node's.
    if (bound !== null && parent !== null) growth.solving[id] ??= bound;
    return;
  }
  const level = pruningLevel(run);
  const from = growth.solving[id];
  delete growth.solving[id];
  delete growth.open[id];
  if (from < level && level < Infinity) {
    const gain = state === 'branched' ? Math.max(0, (bound ?? from) - from) : null;
    growth.samples.push({ gap: level - from, gain, seconds: t - growth.lastEnd });
    if (++growth.seen > KEPT_SAMPLES) growth.samples.shift();
  }
  growth.lastEnd = t;
}

function addOpen(growth: Growth, id: number, bound: number | null): void {
  if (bound === null || id % growth.stride !== 0) return;
  growth.open[id] ??= bound;
  if (id % (COUNT_EVERY * growth.stride) !== 0 || Object.keys(growth.open).length <= KEPT_OPEN) return;
  growth.stride *= 2;
  growth.open = Object.fromEntries(Object.entries(growth.open).filter(([kept]) => Number(kept) % growth.stride === 0));
}
