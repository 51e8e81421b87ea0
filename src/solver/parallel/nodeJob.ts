import type { SolveOptions } from '../../options/options';
import type { Problem, Solution } from '../../problem/instance';
import type { RunEvent } from '../../runs/events';
import type { TimeSplit, Work } from '../../runs/records';
import { Recorder } from '../certificate/recorder';
import type { Head } from '../certificate/journal';
import { Interruption, NumericalFailure } from '../interruption';
import { KernelOverflow } from '../kernelHost';
import type { SavedSearch } from '../saved/savedSearch';
import { createContext, type Context } from '../search/context';
import type { OpenNode } from '../search/openNodes';
import { solveNode, type NodeResult } from '../search/solveNode';
import type { Job, Tools } from './threads';

export interface NodeOrder {
  run: { problem: Problem; options: SolveOptions; saved?: SavedSearch; memoryLimit: number };
  node: OpenNode;
  best: Solution | null;
  trialCutoff: number;
  /** The node is given up once its LP and its labels hold more. */
  bytes: number;
  /** In a certified run: a name for the journal's entries. */
  journal?: string;
}

/** All that solving the node has given and said. The accounts, also those in the events, are its own. */
export interface SolvedNode {
  result: NodeResult;
  events: RunEvent[];
  entries: [Head, string?][];
  work: Work;
  split: TimeSplit;
}

/** On a worker, which serves one run. */
let context: Context | undefined;
let events: RunEvent[] = [];
let shouldStop = (): boolean => false;

/** Gives null where the node needs more than a worker has: memory, or HiGHS. */
export const nodeJob: Job<NodeOrder, SolvedNode | null> = {
  name: 'node',
  run({ run, node, best, trialCutoff, bytes, journal }, tools) {
    const { network, bounds, monitor, master, pricer } = (context ??= ownContext(run, tools));
    const entries: SolvedNode['entries'] = [];
    const append = (head: Head, body?: string): void => void entries.push([head, body]);
    const proof = new Recorder(network, bounds, journal === undefined ? undefined : { name: journal, append });
    events = [];
    shouldStop = () => tools.cancelled() || master.bytes + pricer.labeller.bytes > bytes;
    Object.assign(bounds, { best, lower: null }).tryBelow(trialCutoff);
    monitor.clearAccounts();
    try {
      const result = solveNode({ ...context, proof }, node, { othersBound: Infinity });
      return { result, events, entries, ...monitor.accounts() };
    } catch (error) {
      if (!(error instanceof Interruption || error instanceof KernelOverflow || error instanceof NumericalFailure))
        throw error;
      context = undefined;
      return null;
    }
  },
};

function ownContext({ problem, options, saved, memoryLimit }: NodeOrder['run'], { kernel, simplex }: Tools): Context {
  const create = (): never => {
    throw new NumericalFailure('a worker has no HiGHS');
  };
  const environment = {
    lp: { create, memoryBytes: (): number => 0 },
    kernel,
    simplex,
    emit: (event: RunEvent): void => void events.push(event),
    now: (): number => performance.now() / 1000,
    stopRequested: (): boolean => shouldStop(),
    // The run's own, so that it decides as the solver thread would.
    memoryLimit,
  };
  return createContext(problem, { ...options, timeLimit: null }, environment, saved);
}
