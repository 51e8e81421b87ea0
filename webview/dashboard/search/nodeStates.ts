import type { NodeState } from '../../../src/runs/state';
import { PALETTE } from '../../shared/colours';

interface NodeLook {
  label: string;
  definition: string;
  colour: string;
}

export type NodeLooks = Record<NodeState, NodeLook>;

const LIVE: NodeLooks = {
  solving: { label: 'Solving', definition: 'Being solved.', colour: PALETTE.vermilion },
  open: { label: 'Waiting', definition: 'Not yet solved.', colour: PALETTE.orange },
  integer: { label: 'Integer', definition: "The node's LP solution is a set of routes.", colour: PALETTE.green },
  mip: { label: 'MIP', definition: 'Handed to the MIP solver.', colour: PALETTE.violet },
  infeasible: {
    label: 'Infeasible',
    definition: 'No routes that are left satisfy its decisions.',
    colour: PALETTE.pink,
  },
  branched: {
    label: 'Branched',
    definition: 'Split into two children, or searched below trial cutoffs.',
    colour: PALETTE.blue,
  },
  pruned: {
    label: 'Pruned',
    definition: 'It holds no solution better than the best, or than a cutoff.',
    colour: PALETTE.grey,
  },
};

const ENDED: NodeLooks = {
  ...LIVE,
  solving: { ...LIVE.solving, label: 'Unfinished', definition: 'It was being solved when the run ended.' },
  open: { ...LIVE.open, label: 'Unsolved', definition: 'The run ended before its turn.' },
};

export function nodeLooks(live: boolean): NodeLooks {
  return live ? LIVE : ENDED;
}
