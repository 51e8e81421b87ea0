import { allocate } from '../../kernel/arena';
import { HashTable } from './hashTable';
import { Label } from './label';
import { Ranking } from './ranking';
import { Arc } from './records';
import { precedes } from './twins';
import { Visited } from './visited';

// What enumeration has found: the shortest route for each set of customers.

/** The set follows, a bit for each customer, so that a twin is told without reading its paths. */
@unmanaged
class Route {
  length: f64;
  path: Label;
  partner: Label;

  @inline word(index: i32): usize {
    return changetype<usize>(this) + offsetof<Route>() + ((<usize>index) << 3);
  }
}

/** The routes in the order of their coming, each in the `first` of an entry. */
let found = changetype<Ranking>(0);
let bySet = changetype<HashTable>(0);
/** Routes wait here as (length, path, partner). Looked up one at a time, each would wait for the memory twice. */
let waiting = changetype<Ranking>(0);
const BATCH = 32;
/** What `fetchTwins` has read. It is kept only so that the compiler keeps the reading. */
const fetched = memory.data(4);

export function clearRoutes(): void {
  found = Ranking.create();
  bySet = HashTable.create();
  waiting = Ranking.create();
}

/** But for the last few. */
export function routeCount(): i32 {
  return found.count;
}

/** Entries are (length, path, path to mirror). No route can be added after this. */
export function keptRoutes(): Ranking {
  settle();
  for (let position = 0; position < found.count; position++) {
    const entry = found.at(position);
    const route = changetype<Route>(entry.first);
    entry.cost = route.length;
    entry.first = changetype<u32>(route.path);
    entry.second = changetype<u32>(route.partner);
  }
  return found;
}

export function offerRoute(path: Label, partner: Label, arc: Arc): void {
  waiting.push(path.length + arc.distance + partner.length, changetype<u32>(path), changetype<u32>(partner));
  if (waiting.count === BATCH) settle();
}

function settle(): void {
  fetchTwins();
  for (let position = 0; position < waiting.count; position++) {
    const entry = waiting.at(position);
    keepIfShortest(entry.cost, changetype<Label>(entry.first), changetype<Label>(entry.second));
  }
  waiting.count = 0;
}

/** WebAssembly cannot prefetch, but a processor overlaps loads that no branch waits for. */
function fetchTwins(): void {
  let sum: u32 = 0;
  for (let position = 0; position < waiting.count; position++) {
    const entry = waiting.at(position);
    const hash = Visited.of(changetype<Label>(entry.first)).hash ^ Visited.of(changetype<Label>(entry.second)).hash;
    sum += load<u32>(bySet.item(hash), offsetof<Route>());
  }
  store<u32>(fetched, sum);
}

function keepIfShortest(length: f64, path: Label, partner: Label): void {
  const first = Visited.of(path);
  const second = Visited.of(partner);
  const hash = first.hash ^ second.hash;
  let route = withSet(hash, first, second);
  if (changetype<usize>(route) === 0) {
    route = changetype<Route>(allocate(offsetof<Route>() + ((<usize>Visited.words()) << 3)));
    for (let index = 0; index < Visited.words(); index++) {
      store<u64>(route.word(index), first.word(index) | second.word(index));
    }
    found.push(0, changetype<u32>(route), 0);
    bySet.add(hash, changetype<u32>(route));
  } else if (!precedes(length, path, partner, route.length, route.path, route.partner)) return;
  route.length = length;
  route.path = path;
  route.partner = partner;
}

/** The route through the customers of both, or the address 0. */
function withSet(hash: u32, first: Visited, second: Visited): Route {
  for (let slot = hash; bySet.item(slot) !== 0; slot++) {
    if (bySet.hash(slot) !== hash) continue;
    const twin = changetype<Route>(bySet.item(slot));
    let difference: u64 = 0;
    for (let index = 0; index < Visited.words(); index++) {
      difference |= load<u64>(twin.word(index)) ^ (first.word(index) | second.word(index));
    }
    if (difference === 0) return twin;
  }
  return changetype<Route>(0);
}
