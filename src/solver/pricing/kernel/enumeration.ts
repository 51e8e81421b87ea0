import { allocate } from '../../kernel/arena';
import { inParallel } from '../../kernel/parallel';
import { bucketAt, levelCount, levelOf, levelWidth } from './buckets';
import { routeCostLimit, setRouteCostLimit } from './candidates';
import { counters, tick } from '../../kernel/counters';
import { Extra, hasExtras } from './extras';
import { listHalfPaths } from './halfPaths';
import { Lanes } from './lanes';
import { horizon, directed, maxLength, sidedCount, vertexAt, vertexCount } from './network';
import { canReturn, lowestPastHalf } from './partner';
import { Label } from './label';
import { Arc, Vertex } from './records';
import { writeRoutes } from './routes';
import { Scratch } from './scratch';
import { clearRoutes, keptRoutes, offerRoute, routeCount } from './shortestRoutes';
import { Visited } from './visited';

let leastInAll = 0;

/**
 * After labelling with a cost limit: the shortest elementary route below both limits for every set of customers that
 * has one, and uses at least so much. Returns 0 when there are too many. The labels are used up.
 */
export function enumerate(pathLimit: i32, routeLimit: i32, atLeast: i32, costLimit: f64): usize {
  setRouteCostLimit(min(costLimit, routeCostLimit));
  leastInAll = atLeast;
  if (!listHalfPaths(pathLimit)) return 0;
  inParallel(shelvePaths, 0, sidedCount);
  clearRoutes();
  for (let index = 0; index < vertexCount; index++) {
    const head = vertexAt(index);
    const states = allocate(head.labelBytes);
    for (let position = 0; position < head.arcCount; position++) {
      const arc = head.arc(position);
      if (index === 0) closePaths(arc, head);
      else if (directed || arc.tail > index) joinPaths(arc, head, states);
      if (routeCount() > routeLimit) return 0;
    }
  }
  const routes = keptRoutes();
  return routes.count > routeLimit ? 0 : changetype<usize>(writeRoutes(routes));
}

/** Replaces the vertex's labels by its paths, in buckets sorted by cost. */
function shelvePaths(index: i32): i32 {
  const vertex = vertexAt(index);
  const order = Scratch.own().ranking;
  const paths = vertex.open;
  order.count = 0;
  for (let position = 0; position < paths.count; position++) {
    const path = paths.label(position);
    order.push(path.cost, levelOf(path.used), changetype<u32>(path));
  }
  order.sort();
  for (let level = 0; level < levelCount; level++) bucketAt(level, vertex.index).end = 0;
  for (let position = 0; position < order.count; position++) bucketAt(order.at(position).first, vertex.index).end++;
  for (let level = 0, start = 0; level < levelCount; level++) {
    const bucket = bucketAt(level, vertex.index);
    bucket.start = start;
    start += bucket.end;
    bucket.end = bucket.start;
  }
  for (let position = 0; position < order.count; position++) {
    const entry = order.at(position);
    const path = changetype<Label>(entry.second);
    paths.put(bucketAt(entry.first, vertex.index).end++, path.cost, path.signature, path);
  }
  for (let level = 0; level < levelCount; level++) {
    const bucket = bucketAt(level, vertex.index);
    bucket.leastCost = bucket.end > bucket.start ? paths.cost(bucket.start) : Infinity;
  }
  vertex.labels = paths;
  return 0;
}

/** Of symmetric routes, only one whose last customer makes up all that it uses has no edge in its middle. */
function closePaths(arc: Arc, depot: Vertex): void {
  const tail = vertexAt(arc.tail);
  for (let position = 0; position < tail.labels.count; position++) {
    const path = tail.labels.label(position);
    if ((!directed && path.used !== tail.use) || path.used < leastInAll) continue;
    if (path.cost + arc.cost < routeCostLimit && canReturn(path, arc, depot)) offerRoute(path, depot.mirror.empty, arc);
  }
}

/**
 * A directed route is joined where it passes the half, and a symmetric one where the two halves balance. That edge is
 * the same in both directions, so one direction is enough.
 */
function joinPaths(arc: Arc, head: Vertex, states: usize): void {
  const tail = vertexAt(arc.tail);
  const lowestPath = directed ? lowestPastHalf(arc, head) : 0;
  const neighbours = Lanes.neighbours(head);
  for (let level = levelOf(lowestPath); level < levelCount && level * levelWidth <= arc.maxUsed; level++) {
    const bucket = bucketAt(level, arc.tail);
    if (bucket.start === bucket.end) continue;
    // Most paths are ruled out by their place in the bucket, without being read.
    const lowest = lowestPartner(level * levelWidth, tail, (level + 1) * levelWidth - 1);
    const highest = highestPartner(level * levelWidth, arc, head, (level + 1) * levelWidth - 1);
    if (highest < lowest) continue;
    let least = Infinity;
    for (let other = levelOf(lowest), last = levelOf(highest); other <= last; other++) {
      least = min(least, bucketAt(other, head.mirror.index).leastCost);
    }
    for (let at = bucket.start; at < bucket.end && tail.labels.cost(at) + arc.cost + least < routeCostLimit; at++) {
      const path = tail.labels.label(at);
      if (path.used >= lowestPath && path.used <= arc.maxUsed) joinPath(path, arc, head, states, neighbours);
    }
  }
}

/** For a path that has used between these two, here and below. */
function lowestPartner(least: i32, tail: Vertex, most: i32): i32 {
  return max(directed ? 0 : max(0, least - tail.use), leastInAll - most);
}

function highestPartner(least: i32, arc: Arc, head: Vertex, most: i32): i32 {
  const room = min(horizon - least - arc.travel, arc.reverseMaxUsed);
  return min(room, directed ? head.mirror.half : min(most, horizon - head.use) + head.use);
}

function joinPath(path: Label, arc: Arc, head: Vertex, states: usize, neighbours: u32): void {
  const partners = head.mirror.labels;
  const lowest = lowestPartner(path.used, vertexAt(arc.tail), path.used);
  const highest = highestPartner(path.used, arc, head, path.used);
  const visited = Visited.of(path);
  if (highest < lowest || visited.has(head.index)) return;
  const cost = path.cost + arc.cost;
  const labelBytes = head.labelBytes;
  Lanes.carry(arc, head, path.states, states);
  const forbidden = i32x4.splat(Lanes.brimming(head, states) & neighbours);
  for (let level = levelOf(lowest), last = levelOf(highest); level <= last; level++) {
    const bucket = bucketAt(level, head.mirror.index);
    if (cost + bucket.leastCost >= routeCostLimit) continue;
    for (let start = bucket.start; start < bucket.end && cost + partners.cost(start) < routeCostLimit; start += 8) {
      tick();
      counters.joinChecks += 8;
      for (let bits = partners.avoiding(start, bucket.end, forbidden); bits !== 0; bits &= bits - 1) {
        const total = cost + partners.cost(start + ctz(bits));
        if (total >= routeCostLimit) break;
        const partner = partners.label(start + ctz(bits));
        if (partner.used < lowest || partner.used > highest) continue;
        const partnerVisited = changetype<Visited>(changetype<usize>(partner) + labelBytes);
        if (visited.overlaps(partnerVisited)) continue;
        if (Lanes.joinedCost(head, states, partner.states, total, routeCostLimit) >= routeCostLimit) continue;
        if (path.length + arc.distance + partner.length > maxLength) continue;
        if (!hasExtras || Extra.fit(path, arc, head, partner)) offerRoute(path, partner, arc);
      }
    }
  }
}
