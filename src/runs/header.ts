import { z } from 'zod';
import { COORDINATE_METRICS, type Problem } from '../problem/instance';
import { optionsSchema } from './options';
import { count } from './records';

export const FORMAT_VERSION = 1;

const problemSchema: z.ZodType<Problem> = z.object({
  instance: z.object({
    name: z.string(),
    capacity: count,
    demands: z.array(count),
    nodeIds: z.array(z.int()),
    coordinates: z.array(z.array(z.number())).nullable(),
    metric: z.union([
      z.object({ kind: z.enum(COORDINATE_METRICS) }),
      z.object({ kind: z.literal('EXPLICIT'), lowerTriangle: z.array(z.number()) }),
    ]),
    vehicles: count.nullable(),
    maxRouteLength: z.number().nullable(),
    serviceTime: z.number(),
  }),
  fleet: z.union([
    z.object({ kind: z.literal('free') }),
    z.object({ kind: z.enum(['exact', 'atMost']), vehicles: count }),
  ]),
  fleetReason: z.string(),
  distances: z.enum(['rounded', 'exact']),
  distancesReason: z.string(),
});

/** The first line of a run file. The seed is among the options. */
export const headerSchema = z.object({
  type: z.literal('header'),
  format: z.literal(FORMAT_VERSION),
  /** The version of CutScope that wrote it. */
  version: z.string(),
  startedAt: z.string(),
  /** The path or URI of the .vrp file, for links back to it; the run does not need it. */
  source: z.string().nullable(),
  problem: problemSchema,
  /** A file that names no LP solver was written when there was only HiGHS. */
  options: optionsSchema.extend({ lp: optionsSchema.shape.lp.default('highs') }),
});

export type RunHeader = z.infer<typeof headerSchema>;
