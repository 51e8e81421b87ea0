import { allocate, allocateZeroed } from '../../kernel/arena';
import { routeCostLimit } from './candidates';
import { counters } from '../../kernel/counters';
import { HashTable } from './hashTable';
import { Lanes } from './lanes';
import { maxLength, serviceTime, vertexAt, vertexCount } from './network';
import { completionBound, findPartner, roomAfter } from './partner';
import { Label, LABEL_HEADER } from './label';
import { Arc, Vertex } from './records';
import { Shelf } from './shelf';
import { precedes } from './twins';
import { Visited } from './visited';

// Enumeration, first part: every elementary path up to half the capacity that some completion keeps below the cost
// limit, and of those through the same customers to the same end only the shortest. They collect in `vertex.open`.

export let emptyPath = changetype<Label>(0);
let pathCount = 0;
let sameLayer = changetype<HashTable>(0);
let spare: usize = 0;

/** Adds one customer at a time to all paths. Gives up, returning false, past `limit` paths. */
export function listHalfPaths(limit: i32): bool {
  emptyPath = changetype<Label>(allocateZeroed(LABEL_HEADER + Visited.bytes()));
  sameLayer = HashTable.create();
  pathCount = 0;
  for (let index = 0; index < vertexCount; index++) {
    vertexAt(index).open = Shelf.create();
    vertexAt(index).passEnd = 0;
  }
  vertexAt(0).open.push(emptyPath);
  while (startLayer()) {
    for (let index = 1; index < vertexCount; index++) {
      const head = vertexAt(index);
      sameLayer.clear();
      spare = allocate(head.labelBytes + Visited.bytes());
      for (let position = 0; position < head.arcCount; position++) {
        extendLayer(head.arc(position), head);
        if (pathCount > limit) return false;
      }
    }
  }
  return true;
}

function startLayer(): bool {
  let added = false;
  for (let index = 0; index < vertexCount; index++) {
    const vertex = vertexAt(index);
    vertex.passStart = vertex.passEnd;
    vertex.passEnd = vertex.open.count;
    if (vertex.passStart < vertex.passEnd) added = true;
  }
  return added;
}

function extendLayer(arc: Arc, head: Vertex): void {
  const tail = vertexAt(arc.tail);
  const heaviest = min(arc.maxLoad, head.halfLoad - head.demand);
  for (let position = tail.passStart; position < tail.passEnd; position++) {
    const parent = tail.open.label(position);
    if (parent.load > heaviest || Visited.of(parent).has(head.index)) continue;
    if (parent.cost + arc.cost + completionBound(head, roomAfter(parent, arc)) >= routeCostLimit) continue;
    const path = changetype<Label>(spare);
    path.length = parent.length + arc.distance + serviceTime;
    if (path.length + head.returnLength > maxLength) continue;
    Lanes.carry(arc, head, parent.states, path.states);
    if (findPartner(parent, arc, head, path.states, routeCostLimit, false) === 0) continue;
    path.cost = parent.cost + arc.cost + Lanes.visit(head, path.states);
    path.parent = parent;
    path.load = parent.load + head.demand;
    path.vertex = head.index;
    path.signature = Lanes.signature(head, path.states);
    Visited.of(path).follow(Visited.of(parent), head.index);
    counters.made++;
    keepIfShortest(path, head);
  }
}

function keepIfShortest(path: Label, head: Vertex): void {
  const bytes = head.labelBytes + Visited.bytes();
  const visited = Visited.of(path);
  for (let slot = visited.hash; sameLayer.item(slot) !== 0; slot++) {
    if (sameLayer.hash(slot) !== visited.hash) continue;
    const twin = changetype<Label>(sameLayer.item(slot));
    const twinVisited = Visited.of(twin);
    let difference: u64 = 0;
    for (let index = 0; index < Visited.words(); index++) difference |= visited.word(index) ^ twinVisited.word(index);
    if (difference !== 0) continue;
    if (precedes(path.length, path, emptyPath, twin.length, twin, emptyPath)) {
      memory.copy(changetype<usize>(twin), changetype<usize>(path), bytes);
    }
    return;
  }
  sameLayer.add(visited.hash, changetype<u32>(path));
  head.open.push(path);
  pathCount++;
  spare = allocate(bytes);
}
