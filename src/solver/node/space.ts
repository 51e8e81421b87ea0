import { Random } from '../../problem/random';
import type { FlowRow } from '../../runs/records';
import type { Numbers, Shift } from '../base/renumbering';
import type { WeightedRoute } from '../heuristic/packing';
import type { Formulation } from '../master/formulation';
import type { Turn } from './node';
import type { Run } from './run';

/** Where a node is in its tree. */
export interface Place {
  id: number;
  parent: number | null;
  depth: number;
  decision: FlowRow | null;
  /** Of a child of the root that stands for a trial; null for the last, which has none. */
  trialCutoff?: number | null;
  bound: number;
}

/** With the upper bound, this is all that the solving of a node depends on. */
export interface OpenNode extends Place {
  /** The state of its parent as it branched, which siblings share. Or, once `begun`, its own. */
  parcel: Uint8Array;
  begun?: boolean;
  /** Which random numbers it gets, where its id does not say. */
  stream?: number;
  /** In a certified run: the journal's entry for its decision. */
  proof?: string;
  /** From the parcel's numbers to the run's. */
  shift: Shift | null;
  /** The run's, when the parcel was made. */
  issued: Numbers;
  effort: number;
}

/** What a tree is searched over: routes, or edges. */
export interface Space {
  name: string;
  /** A node that is solved ahead is allowed no more memory than this. */
  mostBytes: number;
  formulation: Formulation;
  /** For a child of the node that was solved so manieth. */
  streamOf?(solved: number, side: number): number;
  /** Loads the node, cuts and branches. At a safe point it could go on from that parcel. */
  solve(run: Run, open: OpenNode, turn: Turn, onSafePoint: (bound: number, parcel: () => Uint8Array) => void): Settled;
}

export interface Settled {
  kind: 'pruned' | 'integer' | 'mip' | 'fractional';
  bound: number;
  children: Children | null;
  /** Of its last round that was not closed, for the heuristic. */
  support: WeightedRoute[] | null;
}

export interface Children {
  /** In the order in which they are opened, so that the last is solved first. */
  sides: { decision: FlowRow; proof?: string }[];
  /** What both start from. */
  parcel: Uint8Array;
}

/** How far a node has come, and what it has used up. */
export interface NodeAdvance extends Numbers {
  bound: number;
  effort: number;
}

export type NodeResult = Settled & NodeAdvance;

/**
 * What this does and emits depends on `open` and the upper bound alone, not on which nodes the run has solved before: so any
 * thread may do it, at any time. `othersBound` only caps the bounds that it reports.
 */
export function solveNode(
  space: Space,
  run: Run,
  open: OpenNode,
  othersBound: number,
  onSafePoint?: (advance: NodeAdvance, parcel: () => Uint8Array) => void,
): NodeResult {
  const { ledger } = run.monitor;
  const { id, depth, bound, stream = id } = open;
  const issued = { ...open.issued };
  const turn = { id, depth, bound, othersBound, issued, random: new Random(run.policy.seed + 7919 * stream) };
  const advance = (bound: number): NodeAdvance => ({
    bound,
    rounds: issued.rounds - open.issued.rounds,
    cuts: issued.cuts - open.issued.cuts,
    effort: ledger.effort - open.effort,
  });
  try {
    return ledger.apart(open.effort, () => {
      const settled = space.solve(run, open, turn, (bound, parcel) => onSafePoint?.(advance(bound), parcel));
      return { ...settled, ...advance(settled.bound) };
    });
  } finally {
    run.proof.flush();
  }
}

/** The children of a node, the `first` to be solved last. */
export function childrenOf(
  { proof }: Pick<Run, 'proof'>,
  node: { proof?: string; bound: number },
  decisions: [FlowRow, FlowRow],
  first: number,
  parcel: Uint8Array,
): Children {
  const proofs = proof.branched(node, decisions);
  return { sides: [1 - first, first].map((side) => ({ decision: decisions[side], proof: proofs[side] })), parcel };
}
