import { allocate, allocateZeroed } from '../../kernel/arena';
import { bucketAt, createBuckets, levelCount, levelOf, levelWidth } from './buckets';
import {
  acceptCandidates,
  beginCandidates,
  bucketLimit,
  costCeiling,
  extend,
  prepareCandidates,
  routeCostLimit,
  tidyBucket,
} from './candidates';
import { counters, tick } from '../../kernel/counters';
import { dominatingCost } from './dominance';
import { capacity, vertexAt, vertexCount } from './network';
import { Label, LABEL_HEADER } from './label';
import { Arc, Vertex } from './records';
import { Shelf } from './shelf';
import { fillSieve, sieveBytes } from './sieve';

const LEAST_FOR_SIEVE = 24;

export let depotLabel = changetype<Label>(0);

/**
 * Labels level by level. Each bucket pulls its candidates from the buckets before it, so that one sort lets it settle
 * them for good. With an infinite `costLimit` it stops at half the capacity, which is all that joining needs; with a
 * finite one it goes all the way, keeping only labels that are part of a route below the limit.
 */
export function label(bucketsPerHalf: i32, labelsPerBucket: i32, costLimit: f64): void {
  createBuckets(bucketsPerHalf);
  prepareCandidates(labelsPerBucket, costLimit);
  depotLabel = changetype<Label>(allocateZeroed(LABEL_HEADER));
  for (let index = 0; index < vertexCount; index++) {
    const vertex = vertexAt(index);
    vertex.labels = Shelf.create();
    vertex.closed = Shelf.create();
    vertex.open = Shelf.create();
    vertex.ceiling = Infinity;
  }
  for (let level = 0; level < levelCount; level++) {
    for (let index = 1; index < vertexCount; index++) pullFromClosedLevels(vertexAt(index), level);
    while (startPass()) {
      for (let index = 1; index < vertexCount; index++) pullWithinLevel(vertexAt(index), level);
    }
    for (let index = 1; index < vertexCount; index++) closeBucket(vertexAt(index), level);
  }
}

/** The largest load of a label whose extension to the head lands in this level or below. */
function heaviestParent(head: Vertex, level: i32): i32 {
  return min((level + 1) * levelWidth - 1, routeCostLimit === Infinity ? head.halfLoad : capacity) - head.demand;
}

function pullFromClosedLevels(head: Vertex, level: i32): void {
  bucketAt(level, head.index).start = head.passEnd = head.labels.count;
  const lightest = max(0, level * levelWidth - head.demand);
  const heaviest = heaviestParent(head, level);
  if (heaviest < lightest) return;
  beginCandidates(head, level);
  const firstArc = head.arcCount > 0 && head.arc(0).tail === 0 ? 1 : 0;
  if (firstArc === 1 && lightest === 0 && levelOf(head.demand) === level) extend(depotLabel, head.arc(0), head);
  for (let source = min(levelOf(heaviest), level - 1), last = levelOf(lightest); source >= last; source--) {
    tick();
    for (let position = firstArc, count = head.arcCount; position < count; position++) {
      const arc = head.arc(position);
      const bucket = bucketAt(source, arc.tail);
      if (bucket.leastCost + arc.cost < costCeiling) pull(arc, head, bucket.start, bucket.end, lightest, heaviest);
    }
  }
  acceptCandidates(head);
}

/** A demand smaller than a level is wide leads back into the same level, which is then passed over again. */
function pullWithinLevel(head: Vertex, level: i32): void {
  const heaviest = heaviestParent(head, level);
  if (heaviest < level * levelWidth) return;
  beginCandidates(head, level);
  for (let position = 0; position < head.arcCount; position++) {
    const arc = head.arc(position);
    const tail = vertexAt(arc.tail);
    if (tail.passStart < tail.passEnd) pull(arc, head, tail.passStart, tail.passEnd, 0, heaviest);
  }
  acceptCandidates(head);
}

/** Whether the last pass added any label. */
function startPass(): bool {
  let added = false;
  for (let index = 1; index < vertexCount; index++) {
    const vertex = vertexAt(index);
    vertex.passStart = vertex.passEnd;
    vertex.passEnd = vertex.labels.count;
    if (vertex.passStart < vertex.passEnd) added = true;
  }
  return added;
}

function pull(arc: Arc, head: Vertex, start: i32, end: i32, lightest: i32, heaviest: i32): void {
  heaviest = min(heaviest, arc.maxLoad);
  if (heaviest < lightest) return;
  const parents = vertexAt(arc.tail).labels;
  for (let position = start; position < end && parents.cost(position) + arc.cost < costCeiling; position++) {
    const parent = parents.label(position);
    if (<u32>(parent.load - lightest) <= <u32>(heaviest - lightest)) extend(parent, arc, head);
  }
}

function closeBucket(vertex: Vertex, level: i32): void {
  const bucket = bucketAt(level, vertex.index);
  const open = vertex.open;
  if (open.count > 1 && vertex.demand < levelWidth) tidyBucket(vertex, bucket.start);
  bucket.end = vertex.labels.count;
  bucket.leastCost = open.count > 0 ? open.cost(0) : Infinity;
  bucket.leastCostSoFar = min(
    bucket.leastCost,
    level > 0 ? bucketAt(level - 1, vertex.index).leastCostSoFar : Infinity,
  );
  bucket.sieve = 0;
  if (open.count === 0) return;
  for (let position = 0; position < open.count && open.cost(position) < vertex.ceiling; position++) {
    const cost = bucketLimit === 1 ? open.cost(position) : dominatingCost(vertex, open.label(position));
    vertex.ceiling = min(vertex.ceiling, cost);
  }
  counters.kept += open.count;
  counters.largestBucket = max(counters.largestBucket, <f64>open.count);
  if (open.count >= LEAST_FOR_SIEVE) {
    bucket.sieve = allocate(sieveBytes(open.count));
    fillSieve(bucket.sieve, vertex.labels.signatures + ((<usize>bucket.start) << 2), 0, open.count, vertex.laneCount);
  }
  if (bucketLimit > 1) shelveClosed(vertex);
  open.count = 0;
}

function shelveClosed(vertex: Vertex): void {
  const closed = vertex.closed;
  let changed = closed.merge(vertex.open);
  if (sieveBytes(closed.count) > vertex.sieveRoom) {
    vertex.sieveRoom = sieveBytes(closed.capacity);
    vertex.sieve = allocate(vertex.sieveRoom);
    changed = 0;
  }
  fillSieve(vertex.sieve, closed.signatures, changed, closed.count, vertex.laneCount);
}
