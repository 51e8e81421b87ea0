import { allocate } from '../../kernel/arena';
import { inParallel } from '../../kernel/parallel';
import { bucketAt, levelCount, levelWidth } from './buckets';
import { routeCostLimit } from './candidates';
import { Lanes } from './lanes';
import { capacity, limitAt, setLimits, sidedCount, vertexAt } from './network';
import { canReturn, completionBound, findPartner } from './partner';
import { Arc, Vertex } from './records';

const UNUSED = i32.MAX_VALUE;

let limits: usize = 0;
let reversesAreDone = false;

/**
 * Reduced-cost fixing, after labelling with a cost limit. If the lightest label that crosses i → j on a route below the
 * limit has load q, then its reverse is of no use with a load above what q and the travel leave of the capacity. An upper
 * limit on load, unlike the removal of single buckets' arcs, keeps dominance valid. Tightens the arcs, and `maxLoads`.
 */
export function fixArcs(maxLoads: usize): void {
  limits = maxLoads;
  // An arc and its reverse write the same limits, so they take turns.
  for (let turn = 0; turn < 2; turn++) {
    reversesAreDone = turn > 0;
    inParallel(fixArcsInto, 0, sidedCount);
  }
  for (let index = 0; index < sidedCount; index++) dropFixedArcs(vertexAt(index), maxLoads);
}

function fixArcsInto(index: i32): i32 {
  const head = vertexAt(index);
  const states = allocate(head.labelBytes);
  for (let position = 0; position < head.arcCount; position++) {
    const arc = head.arc(position);
    const tail = vertexAt(arc.tail);
    const comesSecond = tail.mirror.index < index;
    if (comesSecond !== reversesAreDone) continue;
    const reverse = limitAt(limits, head.mirror, tail);
    const forward = limitAt(limits, tail, head);
    if (load<i32>(forward) < 0) continue;
    const lightest = lightestCrossing(arc, head, states);
    store<i32>(reverse, lightest === UNUSED ? -1 : min(arc.reverseMaxLoad, capacity - arc.travel - lightest));
    if (lightest === UNUSED) store<i32>(forward, -1);
  }
  return 0;
}

function lightestCrossing(arc: Arc, head: Vertex, states: usize): i32 {
  const tail = vertexAt(arc.tail);
  if (tail.customer === 0) {
    memory.fill(states, 0, head.labelBytes);
    return findPartner(tail.empty, arc, head, states, routeCostLimit, false) !== 0 ? 0 : UNUSED;
  }
  const labels = tail.labels;
  let lightest = UNUSED;
  for (let level = 0; level < levelCount && level * levelWidth <= arc.maxLoad && lightest === UNUSED; level++) {
    const bucket = bucketAt(level, arc.tail);
    const room = min(capacity - level * levelWidth - arc.travel, arc.reverseMaxLoad);
    const bound = arc.cost + (head.customer === 0 ? 0 : completionBound(head, room));
    for (let position = bucket.start; position < bucket.end; position++) {
      if (labels.cost(position) + bound >= routeCostLimit) break;
      const label = labels.label(position);
      if (label.load >= lightest || label.load > arc.maxLoad) continue;
      if (head.customer === 0) {
        if (canReturn(label, arc, head)) lightest = label.load;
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
    const tail = vertexAt(arc.tail);
    setLimits(arc, head, load<i32>(limitAt(maxLoads, tail, head)), load<i32>(limitAt(maxLoads, head.mirror, tail)));
    if (arc.maxLoad >= 0) memory.copy(changetype<usize>(head.arc(kept++)), changetype<usize>(arc), offsetof<Arc>());
  }
  head.arcCount = kept;
}
