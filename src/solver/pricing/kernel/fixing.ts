import { allocate } from '../../kernel/arena';
import { bucketAt, levelCount, levelWidth } from './buckets';
import { routeCostLimit } from './candidates';
import { canReturn } from './join';
import { depotLabel } from './labelling';
import { Lanes } from './lanes';
import { capacity, vertexAt, vertexCount } from './network';
import { completionBound, findPartner } from './partner';
import { Arc, Vertex } from './records';

const UNUSED = i32.MAX_VALUE;

/**
 * Reduced-cost fixing, after labelling with a cost limit. If the lightest label that crosses i → j on a route below the
 * limit has load q, then j → i is of no use with a load above capacity - q. An upper limit on load, unlike the removal
 * of single buckets' arcs, keeps dominance valid. Tightens the arcs, and the i32 matrix `maxLoads` by (tail, head).
 */
export function fixArcs(maxLoads: usize): void {
  for (let index = 0; index < vertexCount; index++) {
    const head = vertexAt(index);
    const states = allocate(head.labelBytes);
    for (let position = 0; position < head.arcCount; position++) {
      const arc = head.arc(position);
      const reverse = maxLoads + ((<usize>(index * vertexCount + arc.tail)) << 2);
      const forward = maxLoads + ((<usize>(arc.tail * vertexCount + index)) << 2);
      if (load<i32>(forward) < 0) continue;
      const lightest = lightestCrossing(arc, head, states);
      store<i32>(reverse, lightest === UNUSED ? -1 : min(arc.reverseMaxLoad, capacity - lightest));
      if (lightest === UNUSED) store<i32>(forward, -1);
    }
  }
  for (let index = 0; index < vertexCount; index++) dropFixedArcs(vertexAt(index), maxLoads);
}

function lightestCrossing(arc: Arc, head: Vertex, states: usize): i32 {
  if (arc.tail === 0) {
    memory.fill(states, 0, head.labelBytes);
    return findPartner(depotLabel, arc, head, states, routeCostLimit, false) !== 0 ? 0 : UNUSED;
  }
  const labels = vertexAt(arc.tail).labels;
  let lightest = UNUSED;
  for (let level = 0; level < levelCount && level * levelWidth <= arc.maxLoad && lightest === UNUSED; level++) {
    const bucket = bucketAt(level, arc.tail);
    const room = min(capacity - level * levelWidth, arc.reverseMaxLoad);
    const bound = arc.cost + (head.index === 0 ? 0 : completionBound(head, room));
    for (let position = bucket.start; position < bucket.end; position++) {
      if (labels.cost(position) + bound >= routeCostLimit) break;
      const label = labels.label(position);
      if (label.load >= lightest || label.load > arc.maxLoad) continue;
      if (head.index === 0) {
        if (canReturn(label, arc)) lightest = label.load;
        continue;
      }
      Lanes.carry(arc, head, label.states, states);
      if (findPartner(label, arc, head, states, routeCostLimit, false) !== 0) lightest = label.load;
    }
  }
  return lightest;
}

function dropFixedArcs(head: Vertex, maxLoads: usize): void {
  let kept = 0;
  for (let position = 0; position < head.arcCount; position++) {
    const arc = head.arc(position);
    arc.maxLoad = load<i32>(maxLoads + ((<usize>(arc.tail * vertexCount + head.index)) << 2));
    arc.reverseMaxLoad = load<i32>(maxLoads + ((<usize>(head.index * vertexCount + arc.tail)) << 2));
    if (arc.maxLoad >= 0) memory.copy(changetype<usize>(head.arc(kept++)), changetype<usize>(arc), offsetof<Arc>());
  }
  head.arcCount = kept;
}
