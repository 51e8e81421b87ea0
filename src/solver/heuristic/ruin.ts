import type { Random } from '../../problem/random';
import type { Neighbours } from './neighbours';
import { UNROUTED, type Tours } from './tours';

const MAX_STRING = 10;
/** How often a string spares a run of customers in its middle. */
const SPLIT_RATE = 0.5;
/** The chance that the spared run grows by one more customer. */
const SPARE_MORE = 0.9;
/** How often two routes swap their ends first: strings alone are too short to do that to long routes. */
const SWAP_ENDS_RATE = 0.1;
const SWAP_ENDS_REACH = 10;

/** Adjacent string removal (Christiaens and Vanden Berghe, 2020): strings from a few routes around one customer. */
export class Ruin {
  readonly removed: Int32Array;
  private count = 0;
  private readonly ruinedAt: Float64Array;
  private calls = 0;

  constructor(
    private readonly tours: Tours,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    this.removed = new Int32Array(tours.customers);
    this.ruinedAt = new Float64Array(tours.maxRoutes);
  }

  /** Returns how many customers are now in `removed`. */
  apply(): number {
    const { tours, neighbours, random, ruinedAt } = this;
    const start = neighbours.start(1 + random.below(tours.customers));
    if (random.next() < SWAP_ENDS_RATE) {
      const other = neighbours.lists[start + random.below(Math.min(SWAP_ENDS_REACH, neighbours.count))];
      this.swapEnds(neighbours.lists[start], other);
    }
    const maxString = Math.min(MAX_STRING, tours.customers / tours.nonEmpty);
    const meanRemoved = Math.min(Math.max(tours.customers / 25, 6), 12);
    let strings = 1 + Math.floor(random.next() * ((4 * meanRemoved) / (1 + maxString) - 1));
    const call = ++this.calls;
    this.count = 0;
    for (let at = start; at < start + neighbours.count && strings > 0; at++) {
      const customer = neighbours.lists[at];
      const route = tours.routeOf[customer];
      if (route === UNROUTED || ruinedAt[route] === call) continue;
      ruinedAt[route] = call;
      strings--;
      const size = tours.size[route];
      this.removeString(customer, 1 + Math.floor(random.next() * Math.min(size, maxString)), size);
    }
    return this.count;
  }

  private removeString(customer: number, length: number, routeSize: number): void {
    const { tours, random } = this;
    let spared = 0;
    if (length > 1 && length < routeSize && random.next() < SPLIT_RATE) {
      do spared++;
      while (length + spared < routeSize && random.next() < SPARE_MORE);
    }
    const span = length + spared;
    const spareFrom = spared > 0 ? 1 + random.below(length - 1) : span;
    // The string ends a random way past the customer, and runs on through the depot if it meets it.
    let node = customer;
    for (let steps = random.below(span); steps > 0; steps--) {
      node = tours.next[node];
      if (!tours.isCustomer(node)) node = tours.next[node];
    }
    for (let index = 0; index < span; index++) {
      if (!tours.isCustomer(node)) node = tours.previous[node];
      const previous = tours.previous[node];
      if (index < spareFrom || index >= spareFrom + spared) this.take(node);
      node = previous;
    }
  }

  /** The 2-opt* move that makes `second` follow `first`, with either end of its route behind it. */
  private swapEnds(first: number, second: number): void {
    const { tours, removed } = this;
    const secondRoute = tours.routeOf[second];
    if (tours.routeOf[first] === secondRoute) return;
    const forwards = tours.directed || this.random.next() < 0.5;
    this.count = 0;
    this.takeEnd(second, forwards ? tours.next : tours.previous);
    const ofSecond = this.count;
    this.takeEnd(tours.next[first], tours.next);
    for (let at = ofSecond - 1; at >= 0; at--) tours.insert(removed[at], first);
    const depot = tours.vertices + secondRoute;
    for (let at = ofSecond; at < this.count; at++) tours.insert(removed[at], forwards ? tours.previous[depot] : depot);
  }

  private takeEnd(from: number, step: Int32Array): void {
    for (let node = from; this.tours.isCustomer(node); node = step[node]) this.take(node);
  }

  private take(customer: number): void {
    this.tours.remove(customer);
    this.removed[this.count++] = customer;
  }
}
