import type { EventOf } from '../events';

export type PricingStage = EventOf<'pricing'>['stage'];

/** One iteration of column generation; `labels` counts those made since the run began. */
export type Iteration = Omit<EventOf<'pricing'>, 'type' | 'aside' | 'work' | 'split' | 'columnsAdded'> & {
  labels: number;
};

export interface StageTotals {
  calls: number;
  /** Those of the calls that were no iteration, such as one that missed or was given up. */
  asides: number;
  columns: number;
  labels: number;
  seconds: number;
}

/** Sums over every reported call, so thinning does not touch them. */
export interface PricingTotals {
  stages: Record<PricingStage, StageTotals>;
  /** Iterations that priced at smoothed duals. */
  smoothed: number;
  /** Extensions and joins skipped by completion bounds. */
  pruned: number;

  /** Most routes in the column pool. */
  peakPool: number;
}

export function emptyPricingTotals(): PricingTotals {
  const none = (): StageTotals => ({ calls: 0, asides: 0, columns: 0, labels: 0, seconds: 0 });
  const stages = { pool: none(), quick: none(), sparse: none(), wide: none(), exact: none(), inspection: none() };
  return { stages, smoothed: 0, pruned: 0, peakPool: 0 };
}

export function addToTotals(totals: PricingTotals, event: EventOf<'pricing'>): void {
  const stage = totals.stages[event.stage];
  stage.calls++;
  stage.columns += event.columnsAdded;
  if (event.aside) stage.asides++;
  else if (event.smoothing > 0) totals.smoothed++;
  totals.peakPool = Math.max(totals.peakPool, event.poolColumns);
  if (!event.labelling) return;
  stage.labels += event.labelling.made;
  stage.seconds += event.labelling.seconds;
  totals.pruned += event.labelling.pruned;
}

export function toIteration(event: EventOf<'pricing'>): Iteration {
  const { t, node, round, stage, lpValue, bound, smoothing, lpColumns, poolColumns, labelling, work } = event;
  return { t, node, round, stage, lpValue, bound, smoothing, lpColumns, poolColumns, labelling, labels: work.labels };
}
