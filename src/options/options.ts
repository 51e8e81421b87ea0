import { z } from 'zod';
import { parseFleet } from '../problem/conventions';
import { parseCutSelection } from '../problem/cutSelection';
import { InputError } from '../problem/inputError';
import { ROUNDINGS } from '../problem/instance';
import { ladderRungs } from './ladder';
import { optionFault } from './optionFault';
import { parseParameters } from './parameters';

/** A string that one of our own parsers must accept; its message becomes the option's. */
function parsedBy(parse: (text: string) => unknown): z.ZodString {
  return z.string().superRefine((text, context) => {
    try {
      parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
    }
  });
}

const feature = (description: string): z.ZodDefault<z.ZodBoolean> => z.boolean().default(true).describe(description);

/** Every solver option, once. Flags, settings and the reference page are derived from this. */
export const optionsSchema = z.object({
  timeLimit: z.number().positive().nullable().default(null).describe('Stop after this many seconds of wall time.'),
  workLimit: z
    .number()
    .positive()
    .nullable()
    .default(null)
    .describe('Stop after this much counted work, in units of about a CPU second. Unlike a time limit, it repeats.'),
  memoryLimit: z
    .number()
    .min(128)
    .nullable()
    .default(null)
    .describe("Memory limit in MB. When unset, half of the machine's or the job's memory, and at most 4096."),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(1)
    .describe('Seed of the heuristic and of separation.'),
  threads: z
    .int()
    .min(1)
    .default(2)
    .describe('Threads for labelling, separation, nodes and the heuristic. The result does not depend on it.'),
  fleet: parsedBy((text) => text === 'auto' || parseFleet(text))
    .default('auto')
    .describe('Number of routes: auto (from NAME or VEHICLES), free, K (exactly) or max:K.'),
  distances: z
    .enum(['auto', ...ROUNDINGS])
    .default('auto')
    .describe(
      'Distances are rounded, exact, or truncated to one decimal. auto follows EDGE_WEIGHT_TYPE and the conventions of CVRPLIB.',
    ),
  cuts: parsedBy(parseCutSelection)
    .default('capacity,r1c')
    .describe('none, or a comma list of capacity, 3src, 4src, 5src, r1c, r1c6 and vectors such as 3:2:2:1:1/5.'),
  ladder: parsedBy((text) => ladderRungs(text).map(parseCutSelection))
    .default('')
    .describe(
      'Cut lists, separated by semicolons, that the root converges with in turn before it uses the cuts option.',
    ),
  memory: z.enum(['node', 'arc', 'full']).default('node').describe('What a rank-1 cut remembers.'),
  reach: z
    .enum(['wide', 'paper'])
    .default('wide')
    .describe("Base sets tried: wide searches the LP's support, paper keeps to 15 mutual nearest neighbours."),
  plugin: z
    .string()
    .min(1)
    .nullable()
    .default(null)
    .describe('A .ts or .mjs file with your own rules for cuts and branching. It is code, and runs with your rights.'),
  elementary: z.boolean().default(false).describe('Grow ng-sets without limit, giving the bound of elementary routes.'),
  rootOnly: z.boolean().default(false).describe('Stop at the root bound, and use nothing that needs an upper bound.'),
  cutoff: z
    .number()
    .nullable()
    .default(null)
    .describe('Look only for solutions cheaper than this, and skip the opening heuristic.'),
  ngSize: z.int().min(1).max(64).default(8).describe('Customers in each ng-set at the start, its owner included.'),
  ngLimit: z.int().min(1).max(64).default(16).describe('Size up to which an ng-set grows to forbid cycles.'),
  lp: z
    .enum(['dense', 'highs'])
    .default('dense')
    .describe(
      "What solves the master LP: CutScope's own simplex and splitting methods, which hand over to HiGHS in trouble, or HiGHS.",
    ),
  heuristic: feature('Look for good solutions by ruin and recreate.'),
  diving: feature('The heuristic also dives in the LPs of nodes that branch, among the routes of least reduced cost.'),
  edgeSearch: feature('Where routes are very long, first try branch-and-cut on the edges alone.'),
  smoothing: feature('Stabilise the duals: price at their moving average, and box them at first.'),
  completionBounds: feature('Skip labels and joins that no completion can make cheap enough.'),
  columnPool: feature('Keep the LP small, with its idle columns in a pool outside.'),
  blameSteering: feature(
    'Where labelling is dear, choose cuts and their kind of memory by the blame foretold for them.',
  ),
  roughRounds: feature('Where exact pricing or the LP is dear, add further cuts between two exact rounds.'),
  fixing: feature('Remove arcs by reduced cost.'),
  enumeration: feature('List all routes within the gap once they are few enough, then price by inspection.'),
  lateEnumeration: z
    .boolean()
    .default(false)
    .describe("Label until the root's cutting ends or pricing gets dear, so that there are rounds to inspect."),
  finish: z
    .enum(['branch', 'mip'])
    .default('branch')
    .describe(
      "How a node with few enumerated routes ends: by further cutting and branching, or by HiGHS's MIP solver.",
    ),
  strongBranching: feature('Compare branching candidates by solving their children approximately.'),
  tailingOff: feature('Stop cutting at a node once rounds no longer move its bound.'),
  rollback: z
    .enum(['round', 'blame', 'off'])
    .default('round')
    .describe(
      'When a round makes pricing explode: undo it, shrink or drop the cuts with the most blame per dual, or go on.',
    ),
  snapshots: feature("Record each round's pricing problem, which the cut inspector needs."),
  checkpointSeconds: z
    .number()
    .min(0)
    .default(60)
    .describe('A recorded run writes a checkpoint this often, and when it is stopped. With 0 it keeps none.'),
  certify: z
    .boolean()
    .default(false)
    .describe('A recorded run keeps the steps of its proof, from which a certificate can be written at any time.'),
  parameters: parsedBy(parseParameters)
    .default('')
    .describe('Tuning parameters that differ from their defaults, as name=value with commas between.'),
});

export type SolveOptions = z.infer<typeof optionsSchema>;

/** Fills in defaults; throws an InputError that names the option at fault. */
export function parseOptions(given: Partial<Record<keyof SolveOptions, unknown>>): SolveOptions {
  const parsed = z.strictObject(optionsSchema.shape).safeParse(given, { reportInput: true });
  if (!parsed.success) throw new InputError(optionFault(parsed.error.issues[0]));
  if (parsed.data.certify && parsed.data.finish === 'mip') {
    throw new InputError(
      'a run with finish "mip" cannot be certified, as the MIP solver gives no proof: use finish "branch"',
    );
  }
  return parsed.data;
}
