import { allocate } from '../../kernel/arena';
import { bucketAt, levelOf, levelWidth } from './buckets';
import { counters } from '../../kernel/counters';
import { Lanes } from './lanes';
import { capacity, vertexAt, vertexCount } from './network';
import { canReturn, completionBound, findPartner, lightestPastHalf, partnerCost, roomAfter } from './partner';
import { Ranking } from './ranking';
import { Label } from './label';
import { Arc, Vertex } from './records';
import { Routes, writeRoutes } from './routes';

let found = changetype<Ranking>(0);
let wanted = 0;
let costLimit: f64 = 0;
let local = changetype<Ranking>(0);

/**
 * The cheapest routes below `limit`, in order. A route is a forward label, the arc on which it would
 * pass the half, and a label of the head's mirror. Each label and arc gives only its best route, for variety.
 */
export function join(limit: f64, count: i32, perVertex: i32): Routes {
  found = Ranking.create();
  local = Ranking.create();
  wanted = perVertex;
  costLimit = limit;
  const depot = vertexAt(0);
  for (let position = 0; position < depot.arcCount; position++) returnToDepot(depot.arc(position), depot);
  let overall = collect(limit, count);
  for (let index = 1; index < vertexCount; index++) {
    const head = vertexAt(index);
    if (head.mirror.labels.count === 0) continue;
    const states = allocate(head.labelBytes);
    for (let position = 0; position < head.arcCount; position++) joinOver(head.arc(position), head, states);
    overall = collect(overall, count);
  }
  found.sort();
  found.count = min(found.count, count);
  return writeRoutes(found);
}

function returnToDepot(arc: Arc, depot: Vertex): void {
  const labels = vertexAt(arc.tail).labels;
  for (let position = 0; position < labels.count; position++) {
    const cost = labels.cost(position) + arc.cost;
    if (cost >= costLimit || !canReturn(labels.label(position), arc, depot)) continue;
    offer(cost, labels.label(position), changetype<usize>(depot.mirror.empty));
  }
}

function joinOver(arc: Arc, head: Vertex, states: usize): void {
  const tail = vertexAt(arc.tail);
  const lightest = lightestPastHalf(arc, head);
  if (arc.tail === 0 && lightest === 0) joinLabel(tail.empty, arc, head, states);
  const heaviest = min(tail.halfLoad, arc.maxLoad);
  if (arc.tail === 0 || heaviest < lightest) return;
  const last = levelOf(heaviest);
  const completion = completionBound(head, head.mirror.halfLoad);
  if (bucketAt(last, arc.tail).leastCostSoFar + arc.cost + completion >= costLimit) return;
  for (let level = levelOf(lightest); level <= last; level++) {
    const bucket = bucketAt(level, arc.tail);
    const room = min(capacity - level * levelWidth - arc.travel, arc.reverseMaxLoad);
    const bound = arc.cost + completionBound(head, room);
    for (let position = bucket.start; position < bucket.end; position++) {
      if (tail.labels.cost(position) + bound >= costLimit) {
        counters.pruned += bucket.end - position;
        break;
      }
      const label = tail.labels.label(position);
      if (label.load >= lightest && label.load <= heaviest) joinLabel(label, arc, head, states);
    }
  }
}

function joinLabel(label: Label, arc: Arc, head: Vertex, states: usize): void {
  if (roomAfter(label, arc) < head.demand) return;
  Lanes.carry(arc, head, label.states, states);
  if (load<u8>(states) !== 0) return;
  const partner = findPartner(label, arc, head, states, costLimit, true);
  if (partner !== 0) offer(partnerCost, label, partner);
}

function offer(cost: f64, label: Label, partner: usize): void {
  local.push(cost, changetype<u32>(label), <u32>partner);
  if (local.count >= 2 * wanted) costLimit = local.trim(wanted);
}

/** Moves one vertex's best routes to the result, and returns the cost that later ones must beat. */
function collect(limit: f64, count: i32): f64 {
  if (local.count > wanted) local.trim(wanted);
  for (let position = 0; position < local.count; position++) {
    const entry = local.at(position);
    found.push(entry.cost, entry.first, entry.second);
  }
  local.count = 0;
  costLimit = found.count >= 2 * count ? found.trim(count) : limit;
  return costLimit;
}
