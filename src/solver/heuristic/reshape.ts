import type { Random } from '../../problem/random';
import type { Neighbours } from './neighbours';
import type { Tours } from './tours';

/** The shares of moves that begin with each change. */
const SWAP_ENDS_RATE = 0.1;
const SPLIT_RATE = 0.04;
const MOVE_STRING_RATE = 0.1;
/** A customer's partner is one of its nearest so many. */
const REACH = 10;

/** Changes that come before a ruin now and then, as insertions one by one would hardly ever make them. */
export class Reshape {
  private readonly taken: Int32Array;
  private count = 0;

  constructor(
    private readonly tours: Tours,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    this.taken = new Int32Array(tours.customers);
  }

  around(customer: number): void {
    const { random, tours } = this;
    let draw = random.next();
    this.count = 0;
    if ((draw -= SWAP_ENDS_RATE) < 0) this.swapEnds(customer, this.partner(customer));
    else if ((draw -= SPLIT_RATE) < 0) this.split(customer);
    else if (draw < MOVE_STRING_RATE && tours.inbound !== tours.distances)
      this.moveString(customer, this.partner(customer));
  }

  private partner(customer: number): number {
    const { neighbours, random } = this;
    return neighbours.lists[neighbours.start(customer) + random.below(Math.min(REACH, neighbours.count))];
  }

  /** The 2-opt* move that makes `second` follow `first`, with either end of its route behind it. */
  private swapEnds(first: number, second: number): void {
    const { tours, taken } = this;
    const secondRoute = tours.routeOf[second];
    if (tours.routeOf[first] === secondRoute) return;
    const forwards = tours.directed || this.random.next() < 0.5;
    this.takeEnd(second, forwards ? tours.next : tours.previous);
    const ofSecond = this.count;
    this.takeEnd(tours.next[first], tours.next);
    this.putAfter(first, ofSecond);
    const depot = tours.vertices + secondRoute;
    for (let at = ofSecond; at < this.count; at++) tours.insert(taken[at], forwards ? tours.previous[depot] : depot);
  }

  /** Gives the customer and those after it a route of their own: the best solution often has more routes than it needs. */
  private split(customer: number): void {
    const { tours } = this;
    const empty = tours.size.indexOf(0);
    if (empty < 0) return;
    this.takeEnd(customer, tours.next);
    this.putAfter(tours.vertices + empty, this.count);
  }

  /** Or-opt, which keeps the cheap direction of a string: one that begins with `second` comes to follow `first`. */
  private moveString(first: number, second: number): void {
    const { tours } = this;
    const length = 1 + this.random.below(tours.size[tours.routeOf[second]]);
    for (let node = second; this.count < length && node !== first && tours.isCustomer(node); node = tours.next[node])
      this.take(node);
    this.putAfter(first, this.count);
  }

  private takeEnd(from: number, step: Int32Array): void {
    for (let node = from; this.tours.isCustomer(node); node = step[node]) this.take(node);
  }

  private take(customer: number): void {
    this.tours.remove(customer);
    this.taken[this.count++] = customer;
  }

  /** The first so many that were taken, in their order. */
  private putAfter(node: number, count: number): void {
    for (let at = count - 1; at >= 0; at--) this.tours.insert(this.taken[at], node);
  }
}
