import type { Random } from '../../problem/random';
import type { Neighbours } from './neighbours';
import type { Penalties } from './penalty';
import type { Schedules } from './schedules';
import { UNROUTED, type Tours } from './tours';

/** The chance of overlooking the best place so far, which varies an otherwise greedy insertion. */
const BLINK_RATE = 0.01;
/** What taking a customer out, putting it back and undoing both cost, in units of one place looked at. */
const WORK_PER_CUSTOMER = 40;
const WORK_PER_TIMING = 2;
/** From this many customers on, a route is overloaded only if it serves one of the nearest few. */
const LARGE = 300;
const NEAREST = 12;

/** Greedy insertion with blinks, at a price for excess load, excess length and time warp. */
export class Recreate {
  /** Places and routes looked at so far: the heuristic's clock. */
  work = 0;
  private readonly keys: Float64Array;
  private lastRoute = 0;
  /** By route, the value of `work` when it was last found near the customer to insert. */
  private readonly nearAt: Float64Array;

  constructor(
    private readonly tours: Tours,
    private readonly schedules: Schedules | null,
    private readonly neighbours: Neighbours,
    private readonly penalties: Penalties,
    private readonly random: Random,
  ) {
    this.keys = new Float64Array(tours.customers);
    this.nearAt = new Float64Array(tours.maxRoutes);
  }

  apply(customers: Int32Array, count: number): void {
    const { tours } = this;
    this.sort(customers, count);
    for (let at = 0; at < count; at++) {
      const mustOpen = count - at <= tours.minRoutes - tours.nonEmpty;
      const after = mustOpen ? tours.vertices + tours.size.indexOf(0) : this.bestPlace(customers[at]);
      tours.insert(customers[at], after);
      this.lastRoute = tours.routeOf[after];
    }
    this.work += count * WORK_PER_CUSTOMER;
  }

  /**
   * At random, heaviest first, farthest from the depot first or nearest first, in the ratio 4 : 4 : 2 : 1.
   * Time windows add 2 : 2 : 2 for the shortest, the first to open and the last to close.
   */
  private sort(customers: Int32Array, count: number): void {
    const { keys, random, tours, schedules } = this;
    const order = random.below(schedules ? 17 : 11);
    for (let index = 0; index < count; index++) {
      const customer = customers[index];
      let key = tours.distances[customer];
      if (order < 4) key = random.next();
      else if (order < 8) key = -tours.demand[customer];
      else if (order < 10) key = -key;
      else if (schedules && order > 10) {
        const { open, close } = schedules;
        key = order < 13 ? close[customer] - open[customer] : order < 15 ? open[customer] : -close[customer];
      }
      let at = index;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        customers[at] = customers[at - 1];
      }
      keys[at] = key;
      customers[at] = customer;
    }
  }

  private markNearRoutes(customer: number): void {
    const start = this.neighbours.start(customer);
    for (let at = start + 1; at <= start + NEAREST; at++) {
      const route = this.tours.routeOf[this.neighbours.lists[at]];
      if (route !== UNROUTED) this.nearAt[route] = this.work;
    }
  }

  /** The node after which the customer costs least. */
  private bestPlace(customer: number): number {
    const { tours, schedules, random } = this;
    const { next, leg, distances, inbound, vertices, size, load } = tours;
    const row = customer * vertices;
    const demand = tours.demand[customer];
    const fullAt = tours.capacity - demand;
    const loadWeight = this.penalties.load.weight;
    const lengthWeight = this.penalties.length.weight;
    const warpWeight = this.penalties.warp.weight;
    const serviceTime = tours.serviceTime[customer];
    const routes = Math.min(tours.opened + 1, tours.maxRoutes);
    const symmetric = inbound === distances;
    let bestCost = Infinity;
    let best = -1;
    let work = routes;
    const large = tours.customers >= LARGE;
    if (large) this.markNearRoutes(customer);
    // The route of the last insertion is likely a good one, and a good cost lets us skip the full routes.
    let route = this.lastRoute < routes ? this.lastRoute : 0;
    for (let left = routes; left > 0; left--, route = route + 1 < routes ? route + 1 : 0) {
      const over = load[route] - fullAt;
      const loadPrice = over <= 0 ? 0 : loadWeight * (over < demand ? over : demand);
      if (over > 0 && best >= 0 && (loadPrice >= bestCost || (large && this.nearAt[route] !== this.work))) continue;
      const room = tours.maxLength - tours.length(route);
      const freeDetour = (room > 0 ? room : 0) - serviceTime;
      const warp = schedules ? schedules.warp(route) : 0;
      let node = vertices + route;
      let legIn = inbound[row];
      do {
        const after = next[node];
        const legOut = distances[after < vertices ? row + after : row];
        const detour = legIn + legOut - leg[node];
        if (detour + loadPrice < bestCost) {
          let cost = detour + loadPrice + (detour > freeDetour ? lengthWeight * (detour - freeDetour) : 0);
          if (schedules) {
            cost += warpWeight * (schedules.warpWith(customer, node, legIn, legOut) - warp);
            work += WORK_PER_TIMING;
          }
          if (best < 0 || (cost < bestCost && random.next() >= BLINK_RATE)) {
            bestCost = cost;
            best = node;
          }
        }
        legIn = symmetric || after >= vertices ? legOut : inbound[row + after];
        node = after;
      } while (node < vertices);
      work += size[route] + 4;
    }
    this.work += work;
    return best;
  }
}
