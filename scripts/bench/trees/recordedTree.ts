import { readRunFile } from '../../../src/engine/runFileReader';
import { applyEvent, initialState, type RunState } from '../../../src/runs/state';
import { estimateRun, type TreeEstimate } from '../../../src/runs/treeEstimate';

export interface RecordedNode {
  bound: number;
  seconds: number;
  children: RecordedNode[];
}

export interface RecordedTree {
  /** Its seconds are all of the run up to the first branching. */
  root: RecordedNode;
  finished: boolean;
  /** After each node that was solved: the time, and the estimate as it stood then. */
  moments: { t: number; estimate: TreeEstimate | null }[];
}

export async function readTree(path: string): Promise<RecordedTree> {
  const root: RecordedNode = { bound: -Infinity, seconds: 0, children: [] };
  const nodes = new Map([[0, root]]);
  const solving = new Set([0]);
  const moments: RecordedTree['moments'] = [];
  let state!: RunState;
  await readRunFile(path, {
    skip: ['snapshot', 'pricing', 'round', 'separation'],
    onHeader: (header) => (state = initialState(header)),
    onEvent(event) {
      const last = moments.at(-1);
      // By the time the next node begins, the children of the last are open.
      if (event.type === 'node' && event.state === 'solving' && last) last.estimate ??= estimateRun(state);
      applyEvent(state, event);
      if (event.type !== 'node') return;
      const { id, parent, bound, t } = event;
      if (!nodes.has(id)) {
        nodes.set(id, { bound: bound ?? -Infinity, seconds: 0, children: [] });
        (nodes.get(parent ?? 0) ?? root).children.push(nodes.get(id)!);
      }
      if (event.state === 'solving') solving.add(id);
      else if (event.state !== 'open' && solving.delete(id)) {
        nodes.get(id)!.seconds += t - (last?.t ?? 0);
        moments.push({ t, estimate: null });
      }
    },
  });
  return { root, moments, finished: ['optimal', 'cutoff', 'infeasible'].includes(state.result?.status ?? '') };
}
