// Pricing by inspection: the reduced costs of given routes, with the cuts side by side in groups of 32.
//
//   a group:   penalties f64[32] | denominators u8[32] | arcs u32, padding | by vertex: numerators u8[32], remembered u8[32]
//
// `remembered` is 255 where a state may arrive by any arc. For cuts with arc memory, `arcs` is the address of a u32 by
// (tail, head), with a bit for each lane; without any it is 0.
// ../inspection.ts writes the groups. Unused lanes have no numerators, and so no coefficient.

const DENOMINATORS: usize = 256;
const ARCS: usize = 288;
const VERTICES: usize = 304;

let size: usize = 0;
let edgeCosts: usize = 0;
let groups: usize = 0;
let groupsEnd: usize = 0;
let groupBytes: usize = 0;

export function setInspectedPrices(vertices: i32, costs: usize, firstGroup: usize, groupCount: i32): void {
  size = vertices;
  edgeCosts = costs;
  groupBytes = VERTICES + (size << 6);
  groups = firstGroup;
  groupsEnd = groups + groupBytes * <usize>groupCount;
}

/**
 * Stores an f64 for each route, which is exact below the limit. `bySums` needs full memories and sums below 256.
 * `types` has a byte for each route, which picks its matrix of edge costs.
 */
export function inspectRoutes(
  count: i32,
  starts: usize,
  customers: usize,
  types: usize,
  limit: f64,
  bySums: bool,
  out: usize,
): void {
  const offset = load<i32>(starts);
  for (let route: usize = 0; route < <usize>count; route++) {
    const first = customers + ((<usize>(load<i32>(starts + (route << 2)) - offset)) << 1);
    const end = customers + ((<usize>(load<i32>(starts + (route << 2), 4) - offset)) << 1);
    let cost = costOfEdges(edgeCosts + ((<usize>load<u8>(types + route) * size * size) << 3), first, end);
    for (let group = groups; group < groupsEnd && cost < limit; group += groupBytes) {
      cost += bySums ? penaltyBySums(group, first, end) : penaltyByWalk(group, first, end);
    }
    store<f64>(out + (route << 3), cost);
  }
}

function costOfEdges(matrix: usize, first: usize, end: usize): f64 {
  let cost: f64 = 0;
  let row = matrix;
  for (let at = first; at < end; at += 2) {
    const head = (<usize>load<u16>(at)) << 3;
    cost += load<f64>(row + head);
    row = matrix + head * size;
  }
  return cost + load<f64>(row);
}

/** With full memory, α is the sum of the multipliers met, rounded down. */
function penaltyBySums(group: usize, first: usize, end: usize): f64 {
  let low = i8x16.splat(0);
  let high = low;
  for (let at = first; at < end; at += 2) {
    const vertex = group + ((<usize>load<u16>(at)) << 6);
    low = i8x16.add(low, v128.load(vertex, VERTICES));
    high = i8x16.add(high, v128.load(vertex, VERTICES + 16));
  }
  const lowDenominators = v128.load(group, DENOMINATORS);
  const highDenominators = v128.load(group, DENOMINATORS + 16);
  let penalty: f64 = 0;
  while (true) {
    const reached = lanesOf(i8x16.ge_u(low, lowDenominators), i8x16.ge_u(high, highDenominators));
    if (reached === 0) return penalty;
    penalty += penaltyOf(group, reached);
    low = i8x16.sub_sat_u(low, lowDenominators);
    high = i8x16.sub_sat_u(high, highDenominators);
  }
}

function penaltyByWalk(group: usize, first: usize, end: usize): f64 {
  const lowDenominators = v128.load(group, DENOMINATORS);
  const highDenominators = v128.load(group, DENOMINATORS + 16);
  let low = i8x16.splat(0);
  let high = low;
  let penalty: f64 = 0;
  const arcs = load<u32>(group, ARCS);
  for (let at = first, tail: usize = 0; at < end; at += 2) {
    const head = <usize>load<u16>(at);
    const vertex = group + (head << 6);
    const byArc = arcs === 0 ? 0 : load<u32>(arcs + ((tail * size + head) << 2));
    tail = head;
    low = v128.and(low, v128.or(v128.load(vertex, VERTICES + 32), bytesOf(byArc)));
    high = v128.and(high, v128.or(v128.load(vertex, VERTICES + 48), bytesOf(byArc >> 16)));
    low = i8x16.add(low, v128.load(vertex, VERTICES));
    high = i8x16.add(high, v128.load(vertex, VERTICES + 16));
    penalty += penaltyOf(group, lanesOf(i8x16.ge_u(low, lowDenominators), i8x16.ge_u(high, highDenominators)));
    // A state below its denominator wraps round to a larger number, and so stays.
    low = i8x16.min_u(low, i8x16.sub(low, lowDenominators));
    high = i8x16.min_u(high, i8x16.sub(high, highDenominators));
  }
  return penalty;
}

function lanesOf(low: v128, high: v128): u32 {
  return i8x16.bitmask(low) | (i8x16.bitmask(high) << 16);
}

/** 255 for each of the low 16 bits that is set. */
function bytesOf(bits: u32): v128 {
  const both = i16x8.splat(<i16>bits);
  const spread = i8x16.shuffle(both, both, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
  const own = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  return i8x16.eq(v128.and(spread, own), own);
}

function penaltyOf(group: usize, lanes: u32): f64 {
  let penalty: f64 = 0;
  for (; lanes !== 0; lanes &= lanes - 1) penalty += load<f64>(group + ((<usize>ctz(lanes)) << 3));
  return penalty;
}
