import { allocate, allocateZeroed } from '../../kernel/arena';
import { tick } from '../../kernel/counters';

// Tabu search for base sets that violate one family of rank-1 cuts; ../baseSetSearch.ts is the other side.
// A vector has an i16 for each of up to eight members, so one pass over the routes rates every move of every member.

const TENURE = 5;
const MOST_ROWS = 8;

let customerCount = 0;
/** Arrays of i32. Routes by customer and customers by route are ranges given by `starts`; values have 1 = 2^14. */
let values: usize = 0;
let routeStarts: usize = 0;
let routesOf: usize = 0;
let customerStarts: usize = 0;
let customersOf: usize = 0;
/** By route: the members' numerators in the low half, and a bit for each member on it in the high half. */
let tallies: usize = 0;
let touched: usize = 0;
/** By customer: the step until which it may not enter, and a vector of what it would add in each member's place. */
let bannedUntil: usize = 0;
let gains: usize = 0;

const members = memory.data(4 * MOST_ROWS);
/** By member a, a vector by member b: the change on the routes of a without b, if a had the numerator of b. */
const swaps = memory.data(16 * MOST_ROWS, 16);
let numerators: usize = 0;
let rows = 0;
let denominator = 0;
let step = 0;
let randomState: u32 = 0;

function at(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

function put(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value);
}

function lane(vectors: usize, index: i32): i32 {
  return load<i16>(vectors + ((<usize>index) << 1));
}

function below(count: i32): i32 {
  randomState = randomState * 1664525 + 1013904223;
  return <i32>((<u64>randomState * <u64>count) >> 32);
}

/** `tables` holds the five arrays one after the other, in the order above. */
export function setSupport(customers: i32, routes: i32, visits: i32, tables: usize): void {
  customerCount = customers;
  values = tables;
  routeStarts = values + 4 * routes;
  routesOf = routeStarts + 4 * (customers + 1);
  customerStarts = routesOf + 4 * visits;
  customersOf = customerStarts + 4 * (routes + 1);
  tallies = allocateZeroed(4 * routes);
  touched = allocate(4 * routes);
  bannedUntil = allocateZeroed(4 * customers);
  gains = allocateZeroed(16 * customers);
  step = 0;
}

export function setFamily(vector: usize, size: i32, divisor: i32, seed: u32): void {
  numerators = vector;
  rows = size;
  denominator = divisor;
  randomState = seed;
}

/** One walk from a random start. If it meets a left-hand side above `least`, writes the best base set to `found`. */
export function walk(steps: i32, least: i32, found: usize): bool {
  const placed = start();
  let best = least;
  for (; placed === rows && steps > 0; steps--) {
    tick();
    const total = rateMoves();
    if (total > best) {
      best = total;
      memory.copy(found, members, 4 * MOST_ROWS);
    }
    move();
  }
  for (let member = 0; member < placed; member++) put(bannedUntil, at(members, member), 0);
  step += TENURE;
  return best > least;
}

/** Each new member shares a route with an earlier one. Returns how many were placed. */
function start(): i32 {
  let placed = 0;
  for (let tries = 0, customer = below(customerCount); placed < rows && tries < 10 * rows; tries++) {
    if (at(bannedUntil, customer) <= step) {
      const place = below(placed + 1);
      put(members, placed++, at(members, place));
      put(members, place, customer);
      put(bannedUntil, customer, i32.MAX_VALUE);
    }
    if (placed > 0)
      customer = pick(customerStarts, customersOf, pick(routeStarts, routesOf, at(members, below(placed))));
  }
  return placed;
}

function pick(starts: usize, items: usize, owner: i32): i32 {
  return at(items, at(starts, owner) + below(at(starts, owner + 1) - at(starts, owner)));
}

/** Fills `gains` and `swaps`, and returns the left-hand side. A member's own gain is what it would take away. */
function rateMoves(): i32 {
  let count = 0;
  for (let member = 0; member < rows; member++) {
    for (let index = at(routeStarts, at(members, member)); index < at(routeStarts, at(members, member) + 1); index++) {
      const route = at(routesOf, index);
      if (at(tallies, route) === 0) put(touched, count++, route);
      put(tallies, route, (at(tallies, route) + lane(numerators, member)) | (0x10000 << member));
    }
    v128.store(swaps + 16 * member, i16x8.splat(0));
  }
  const vector = v128.load(numerators);
  const whole = i16x8.splat(<i16>denominator);
  const bits = i16x8(1, 2, 4, 8, 16, 32, 64, 128);
  let total = 0;
  for (let index = 0; index < count; index++) {
    const route = at(touched, index);
    const tally = at(tallies, route);
    put(tallies, route, 0);
    const alpha = (tally & 0xffff) / denominator;
    total += alpha * at(values, route);
    const value = i16x8.splat(<i16>at(values, route));
    const state = i16x8.splat(<i16>((tally & 0xffff) - alpha * denominator));
    const onRoute = i16x8.eq(v128.and(i16x8.splat(<i16>(tally >> 16)), bits), bits);
    const raised = i16x8.add(state, vector);
    const decisive = v128.and(value, v128.bitselect(i16x8.lt_s(state, vector), i16x8.ge_s(raised, whole), onRoute));
    if (v128.any_true(decisive)) {
      for (let visit = at(customerStarts, route), end = at(customerStarts, route + 1); visit < end; visit++) {
        const gain = gains + ((<usize>at(customersOf, visit)) << 4);
        v128.store(gain, i16x8.add_sat_s(v128.load(gain), decisive));
      }
    }
    for (let rest = tally >> 16; rest !== 0; rest &= rest - 1) {
      const swapped = i16x8.sub(raised, i16x8.splat(<i16>lane(numerators, ctz(rest))));
      const change = i16x8.sub(v128.and(value, i16x8.ge_s(swapped, whole)), v128.and(value, i16x8.shr_s(swapped, 15)));
      const swap = swaps + 16 * ctz(rest);
      v128.store(swap, i16x8.add_sat_s(v128.load(swap), v128.andnot(change, onRoute)));
    }
  }
  return total;
}

/** Makes the best replacement that is not banned, even for the worse, or a swap that is better still and a gain. */
function move(): void {
  let most = i16x8.splat(0);
  let entrants = i16x8.splat(0);
  for (let customer = 0; customer < customerCount; customer++) {
    if (at(bannedUntil, customer) > step) continue;
    const gain = v128.load(gains + ((<usize>customer) << 4));
    entrants = v128.bitselect(i16x8.splat(<i16>customer), entrants, i16x8.gt_s(gain, most));
    most = i16x8.max_s(most, gain);
  }
  const ratings = memory.data(32, 16);
  v128.store(ratings, most);
  v128.store(ratings, entrants, 16);
  let best = i32.MIN_VALUE;
  let first = -1;
  let second = -1;
  for (let a = 0; a < rows; a++) {
    const change = lane(ratings, a) - lane(gains, 8 * at(members, a) + a);
    if (lane(ratings, a) === 0 || change <= best) continue;
    best = change;
    first = a;
  }
  for (let a = 0; a < rows; a++) {
    for (let b = 0; b < a; b++) {
      const change = lane(swaps, 8 * a + b) + lane(swaps, 8 * b + a);
      if (change <= max(best, 0)) continue;
      best = change;
      first = a;
      second = b;
    }
  }
  memory.fill(gains, 0, 16 * customerCount);
  if (first < 0) return;
  const leaving = at(members, first);
  put(members, first, second < 0 ? lane(ratings, 8 + first) : at(members, second));
  if (second >= 0) put(members, second, leaving);
  else {
    put(bannedUntil, leaving, ++step + TENURE);
    put(bannedUntil, at(members, first), i32.MAX_VALUE);
  }
}
