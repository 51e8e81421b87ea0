import { allocate } from '../../kernel/arena';
import { inParallel } from '../../kernel/parallel';
import { bucketAt, levelCount, levelOf } from './buckets';
import { routeCostLimit } from './candidates';
import { counters, tick } from '../../kernel/counters';
import { Extra, hasExtras } from './extras';
import { listHalfPaths } from './halfPaths';
import { HashTable } from './hashTable';
import { Lanes } from './lanes';
import { directed, maxLength, sidedCount, vertexAt, vertexCount } from './network';
import { canReturn, lightestPastHalf, roomAfter } from './partner';
import { Ranking } from './ranking';
import { Label } from './label';
import { Arc, Vertex } from './records';
import { writeRoutes } from './routes';
import { Scratch } from './scratch';
import { precedes } from './twins';
import { Visited } from './visited';

/** Entries are (length, path, path to mirror), one for each set of customers. */
let found = changetype<Ranking>(0);
let bySet = changetype<HashTable>(0);
let leastLoad = 0;

/**
 * After labelling with a cost limit: the shortest elementary route below the limit for every set of customers that has
 * one, and at least the load. Returns 0 when there are too many. The labels are used up.
 */
export function enumerate(pathLimit: i32, routeLimit: i32, load: i32): usize {
  leastLoad = load;
  if (!listHalfPaths(pathLimit)) return 0;
  inParallel(shelvePaths, 0, sidedCount);
  found = Ranking.create();
  bySet = HashTable.create();
  for (let index = 0; index < vertexCount; index++) {
    const head = vertexAt(index);
    const states = allocate(head.labelBytes);
    for (let position = 0; position < head.arcCount; position++) {
      const arc = head.arc(position);
      if (index === 0) closePaths(arc, head);
      else if (directed || arc.tail > index) joinPaths(arc, head, states);
      if (found.count > routeLimit) return 0;
    }
  }
  return changetype<usize>(writeRoutes(found));
}

/** Replaces the vertex's labels by its paths, in buckets sorted by cost. */
function shelvePaths(index: i32): i32 {
  const vertex = vertexAt(index);
  const order = Scratch.own().ranking;
  const paths = vertex.open;
  order.count = 0;
  for (let position = 0; position < paths.count; position++) {
    const path = paths.label(position);
    order.push(path.cost, levelOf(path.load), changetype<u32>(path));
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
  vertex.labels = paths;
  return 0;
}

/** Of symmetric routes, only one whose last customer holds all its load has no edge in its middle. */
function closePaths(arc: Arc, depot: Vertex): void {
  const tail = vertexAt(arc.tail);
  for (let position = 0; position < tail.labels.count; position++) {
    const path = tail.labels.label(position);
    if ((!directed && path.load !== tail.demand) || path.load < leastLoad) continue;
    if (path.cost + arc.cost < routeCostLimit && canReturn(path, arc, depot))
      keepIfShortest(path, depot.mirror.empty, arc);
  }
}

/**
 * A directed route is joined where it passes the half, and a symmetric one where the two loads balance. That edge is
 * the same in both directions, so one direction is enough.
 */
function joinPaths(arc: Arc, head: Vertex, states: usize): void {
  const tail = vertexAt(arc.tail);
  const partners = head.mirror.labels;
  const lightestPath = directed ? lightestPastHalf(arc, head) : 0;
  const neighbours = Lanes.neighbours(head);
  for (let index = 0; index < tail.labels.count; index++) {
    const path = tail.labels.label(index);
    if (path.load < lightestPath || path.load > arc.maxLoad) continue;
    const lightest = max(directed ? 0 : path.load - tail.demand, leastLoad - path.load);
    const heaviest = min(roomAfter(path, arc), directed ? head.mirror.halfLoad : path.load + head.demand);
    if (heaviest < lightest || Visited.of(path).has(head.index)) continue;
    const cost = path.cost + arc.cost;
    let carried = false;
    let forbidden = i32x4.splat(0);
    for (let level = levelOf(lightest), last = levelOf(heaviest); level <= last; level++) {
      const bucket = bucketAt(level, head.mirror.index);
      for (let start = bucket.start; start < bucket.end && cost + partners.cost(start) < routeCostLimit; start += 8) {
        if (!carried) {
          Lanes.carry(arc, head, path.states, states);
          forbidden = i32x4.splat(Lanes.brimming(head, states) & neighbours);
          carried = true;
        }
        tick();
        counters.joinChecks += 8;
        for (let bits = partners.avoiding(start, bucket.end, forbidden); bits !== 0; bits &= bits - 1) {
          const partner = partners.label(start + ctz(bits));
          if (partner.load < lightest || partner.load > heaviest) continue;
          if (Lanes.joinedCost(head, states, partner.states, cost + partner.cost, routeCostLimit) >= routeCostLimit)
            continue;
          if (path.length + arc.distance + partner.length > maxLength) continue;
          if (hasExtras && !Extra.fit(path, arc, head, partner)) continue;
          if (!Visited.of(path).overlaps(Visited.of(partner))) keepIfShortest(path, partner, arc);
        }
      }
    }
  }
}

function keepIfShortest(path: Label, partner: Label, arc: Arc): void {
  const length = path.length + arc.distance + partner.length;
  const hash = Visited.of(path).hash ^ Visited.of(partner).hash;
  for (let slot = hash; bySet.item(slot) !== 0; slot++) {
    if (bySet.hash(slot) !== hash) continue;
    const twin = found.at(bySet.item(slot) - 1);
    const twinPath = changetype<Label>(twin.first);
    const twinPartner = changetype<Label>(twin.second);
    let difference: u64 = 0;
    for (let index = 0; index < Visited.words(); index++) {
      const customers = Visited.of(path).word(index) | Visited.of(partner).word(index);
      difference |= customers ^ (Visited.of(twinPath).word(index) | Visited.of(twinPartner).word(index));
    }
    if (difference !== 0) continue;
    if (precedes(length, path, partner, twin.cost, twinPath, twinPartner)) {
      twin.cost = length;
      twin.first = changetype<u32>(path);
      twin.second = changetype<u32>(partner);
    }
    return;
  }
  found.push(length, changetype<u32>(path), changetype<u32>(partner));
  bySet.add(hash, found.count);
}
