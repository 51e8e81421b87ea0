// The kernel, in AssemblyScript: all labelling, and the hot loop of separation.
// records.ts draws its memory; ../kernelHost.ts is the other side.

import { counters } from './counters';
import { vertexAt } from './network';

export { allocate, clearArena } from './arena';
export { setFamily, setSupport, walk } from './baseSetWalk';
export { estimateBlame } from './blame';
export { clearCounters } from './counters';
export { enumerate } from './enumeration';
export { fixArcs } from './fixing';
export { join } from './join';
export { label } from './labelling';
export { setArcs, setNetwork, setVertex } from './network';
export { useCompletionBounds } from './partner';
export { setDistances } from './twins';

export function countersAddress(): usize {
  return changetype<usize>(counters);
}

export function keptLabelCount(vertex: i32): i32 {
  return vertexAt(vertex).labels.count;
}

/** The address of an array of label addresses. */
export function keptLabels(vertex: i32): usize {
  return vertexAt(vertex).labels.labels;
}
