import { z } from 'zod';
import { cutList, headerSchema } from './header';
import * as record from './records';
import { CLAIMS, tracedRound } from './trace';

const { count } = record;

/** `t` is seconds since the run began. */
function event<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type>; t: z.ZodNumber } & Shape> {
  return z.object({ type: z.literal(type), t: z.number(), ...shape });
}

export const eventSchema = z.discriminatedUnion('type', [
  event('phase', { phase: z.enum(['heuristic', 'edges', 'root', 'search']) }),

  /** A better solution, already passed by the checker. */
  event('solution', {
    cost: z.number(),
    routes: z.array(record.route),
    source: z.enum(['initial', 'heuristic', 'lp', 'mip']),
  }),

  /** A better proven bound on the optimum; rounded up only when all costs are integers. */
  event('bound', { lowerBound: z.number() }),

  /** One iteration of column generation, or a labelling call beside it. Enumerated nodes report only inspections. */
  event('pricing', {
    node: count,
    /** The round that this iteration works towards. */
    round: count,
    stage: z.enum(['pool', 'quick', 'sparse', 'wide', 'exact', 'inspection']),
    /**
     * A labelling call that is no iteration: it `missed` at smoothed duals or ran dry before a wider one, was `given-up`
     * as too dear, was a `probe` of strong branching, or priced lowered duals for an `early-bound`.
     */
    aside: z.enum(['missed', 'given-up', 'probe', 'early-bound']).optional(),
    /** The restricted LP's value, which is not a bound. That of a large LP may be an estimate. */
    lpValue: z.number(),
    /** The Lagrangian bound on this node; only exact pricing and inspection give one. */
    bound: z.number().nullable(),
    /** The weight of earlier duals in those priced. */
    smoothing: z.number(),
    columnsAdded: count,
    lpColumns: count,
    poolColumns: count,
    labelling: record.labelling.nullable(),
    work: record.work,
    split: record.timeSplit,
  }),

  /** Column generation has converged. Rounds count from 0 through the whole run; the root is node 0. */
  event('round', {
    node: count,
    round: count,
    /** Proven for this node, and not rounded. */
    bound: z.number(),
    /** How far the duals' objective is below the LP's, where column generation stopped short and scaled them down. */
    shortfall: z.number().optional(),
    /** From 0 to 1: how dear labels are beside the LP, where that sets the next cuts. */
    labelPrice: z.number().optional(),
    /** Every rank-1 cut in the LP. */
    cuts: z.array(record.pricedCut),
    capacityCuts: count,
    /** The LP's solution. */
    support: z.array(record.weightedRoute),
    /** The last exact call; null when routes are priced by inspection. */
    labelling: record.labelling.nullable(),
    /** Its parts, where there are several vehicle types. A type that has no arcs left is not labelled. */
    labellingByType: z.array(record.labelling.nullable()).optional(),
    meanNgSize: z.number(),
    /** Only from a trace. */
    traced: tracedRound.optional(),
    work: record.work,
    split: record.timeSplit,
  }),

  /** Follows its round. With that round's cuts it repeats the last exact call and rebuilds the LP. */
  event('snapshot', {
    round: count,
    /** By vertex; the depot's entry is the dual of the fleet row. */
    duals: z.array(z.number()),
    rows: z.array(z.object({ row: record.flowRow, dual: z.number() })),
    /** By vertex, each customer's own number first. */
    ngSets: z.array(z.array(count)),
    /**
     * By tail: head, largest load on leaving, head, largest load, ... Null while no arc is fixed. On a directed instance
     * the same for backward labels follows, and all that for one vehicle type after the other.
     */
    arcs: z.array(z.array(count)).nullable(),
    buckets: z.int().positive(),
    /** Labels count visits in place of load, and so do the arcs' limits. */
    countsVisits: z.boolean().optional(),
    /** They count time. */
    countsTime: z.boolean().optional(),
    /** And leave out the capacity, so that a route may be overloaded. */
    ignoresLoad: z.boolean().optional(),
    /** From when until when they count it, in ticks. Without it, the depot's window. */
    day: z.tuple([z.number(), z.number()]).optional(),
    /** The least reduced cost, or 0 when no route is below 0. */
    bestReducedCost: z.number(),
    /**
     * A continued run begins with the snapshots by which its parent fixed arcs, so that it can be continued in turn.
     * They have no round in this file, so they carry its cuts and the gap of the fixing, and their `arcs` are null.
     */
    inherited: z.object({ cuts: z.array(record.pricedCut), gap: z.number() }).optional(),
  }),

  /** What separation changed after `round`; it takes effect in the next one. */
  event('separation', {
    round: count,
    capacityCuts: count,
    /** So many of them are a plug-in's. */
    pluginCapacityCuts: count.optional(),
    cuts: z.array(record.separatedCut),
    /** Ids of the slack rank-1 cuts taken out. */
    removed: z.array(count),
    /** Members added to ng-sets. */
    ngGrowth: count,
    /** The cuts were chosen by the blame foretold for them. */
    steered: z.boolean().optional(),
  }),

  /** Cuts were added on the way to `round`, without exact pricing. `lpValue` is no bound. */
  event('rough-round', { node: count, round: count, lpValue: z.number(), capacityCuts: count, cuts: count }),

  /** Pricing exploded after the separation that followed `round`, so these cuts were dropped or shrunk back. */
  event('rollback', {
    node: count,
    round: count,
    policy: z.enum(['round', 'blame']),
    cuts: z.array(count),
    /** These stay, with just the arc memory that the LP's solution needs. */
    shrunk: z.array(count).optional(),
    labels: count,
  }),

  /** Why cutting ended at a node that is still open. */
  event('cutting-ended', {
    node: count,
    round: count,
    reason: z.enum(['no-cuts', 'tailing-off', 'hard-pricing', 'memory']),
  }),

  /** The root has converged with one cut list of the ladder, or with the final one. `round` is its last round. */
  event('rung', {
    index: count,
    cuts: cutList,
    round: count,
    bound: z.number(),
    work: record.work,
    /** A plug-in could add cuts beyond the list. */
    withPlugin: z.literal(true).optional(),
  }),

  event('fixing', {
    node: count,
    round: count,
    arcsBefore: count,
    arcsLeft: count,
    gap: z.number(),
    /** A fixing of the parent, proven again before a continued run's first round. */
    inherited: z.boolean().optional(),
  }),

  /** `routes` is null when there were too many. `shrunk` reports what is left of an earlier enumeration. */
  event('enumeration', {
    node: count,
    round: count,
    outcome: z.enum(['complete', 'abandoned', 'shrunk']),
    routes: count.nullable(),
    gap: z.number(),
    /** Abandoned before it began, as counts within smaller gaps foretold too many routes. */
    foreseen: z.boolean().optional(),
  }),

  /** Branch-and-cut on the edges has ended. If `complete`, it has settled the problem; else nodes count from 0 again. */
  event('edge-search', {
    outcome: z.enum(['complete', 'abandoned']),
    nodes: count,
    rootBound: z.number().nullable(),
    bound: z.number().nullable(),
  }),

  /** A dive for solutions among so many routes has ended. Its LPs and rounds have no events. */
  event('dive', { node: count, routes: count, steps: count, improved: z.boolean() }),

  event('mip', { node: count, routes: count, rows: count }),

  /** A node changed state. Its children are announced as `open` when it is `branched`. */
  event('node', {
    id: count,
    parent: count.nullable(),
    depth: count,
    decision: record.flowRow.nullable(),
    /** With no solution known, children of the root search below rising cutoffs. The last, with null, has none. */
    trialCutoff: z.number().nullable().optional(),
    state: z.enum(['open', 'solving', 'branched', 'pruned', 'integer', 'infeasible', 'mip']),
    bound: z.number().nullable(),
  }),

  /** The choice at a node: candidates tried in each phase, and the estimated bounds of the two children. */
  event('branching', {
    node: count,
    value: z.number(),
    candidates: z.array(count),
    estimates: z.tuple([z.number(), z.number()]).nullable(),
    by: record.by,
  }),

  /** The solver waits after a round, or goes on. The run's clock stands still meanwhile. */
  event('pause', { paused: z.boolean() }),

  /** The run goes on from its checkpoint, under these options, with so many nodes solved. */
  event('resume', {
    version: z.string(),
    startedAt: z.string(),
    options: headerSchema.shape.options,
    plugin: headerSchema.shape.plugin,
    nodes: count,
    /** Null until the root has branched. `created` counts nodes that this file does not tell of too. */
    tree: z.object({ created: count, open: count }).nullable(),
  }),

  /** The proof waits for a search of the heuristic, or has its result. */
  event('waiting', { waiting: z.boolean() }),

  event('log', { level: z.enum(['info', 'warning']), message: z.string(), by: record.by }),

  /** A point of a plug-in's chart. */
  event('measure', { node: count, name: z.string(), value: z.number() }),

  /** Only a trace has a `claim`. */
  event('end', { result: record.result, claim: z.enum(CLAIMS).optional() }),
]);

export type RunEvent = z.infer<typeof eventSchema>;
export type EventOf<Type extends RunEvent['type']> = Extract<RunEvent, { type: Type }>;
