import type { Problem, Route } from '../../problem/instance';
import type { Random } from '../../problem/random';
import { Neighbours, proximities } from './neighbours';
import { Penalty, type Penalties } from './penalty';
import { Recreate } from './recreate';
import { Ruin } from './ruin';
import { savingsRoutes } from './savings';
import { Schedules } from './schedules';
import { Tours, UNROUTED } from './tours';

/** Moves between two changes of temperature and prices: well under a millisecond on most instances. */
const BATCH = 50;

/** Simulated annealing over ruin-and-recreate moves. It remembers the best feasible solution since `begin`. */
export class Annealer {
  bestCost = Infinity;
  private readonly bestNext: Int32Array;
  private readonly tours: Tours;
  private readonly neighbours: Neighbours;
  private readonly ruin: Ruin;
  private readonly recreate: Recreate;
  private readonly schedules: Schedules | null;
  private readonly penalties: Penalties;
  private cost = 0;
  private excessLoad = 0;
  private excessLength = 0;
  private warp = 0;

  constructor(
    problem: Problem,
    distances: Float64Array,
    private readonly random: Random,
  ) {
    const tours = (this.tours = new Tours(problem, distances));
    const sum = (values: Float64Array): number => values.reduce((total, value) => total + Math.abs(value), 0) || 1;
    const load = new Penalty(sum(distances.subarray(0, tours.vertices)) / sum(tours.demand));
    this.penalties = { load, length: new Penalty(1), warp: new Penalty(1) };
    this.schedules = problem.instance.timeWindows ? new Schedules(problem, tours) : null;
    this.neighbours = new Neighbours(proximities(tours, this.schedules), tours.vertices);
    this.ruin = new Ruin(tours, this.neighbours, random);
    this.recreate = new Recreate(tours, this.schedules, this.neighbours, this.penalties, random);
    this.bestNext = new Int32Array(tours.next.length);
  }

  get work(): number {
    return this.recreate.work + (this.schedules?.work ?? 0);
  }

  /** The size of a typical change of cost, which temperatures are multiples of. */
  get meanLeg(): number {
    return Math.abs(this.cost) / (this.tours.customers + this.tours.nonEmpty);
  }

  /** The best feasible routes since `begin`, or the current ones while there are none. */
  routes(): Route[] {
    return this.tours.routes(this.bestCost < Infinity ? this.bestNext : this.tours.next);
  }

  /** Starts from the savings routes, fitted to the fleet, and breaks a limit only where a customer fits nowhere. */
  beginWithSavings(): void {
    const { minRoutes, maxRoutes } = this.tours;
    const routes = savingsRoutes(this.tours, this.schedules, this.neighbours).slice(0, maxRoutes);
    // An exact fleet may need more routes: free a customer for each.
    let missing = minRoutes - routes.length;
    for (const route of routes) {
      for (; missing > 0 && route.length > 1; missing--) route.pop();
    }
    for (const penalty of Object.values(this.penalties)) penalty.forbid();
    this.begin(routes);
    for (const penalty of Object.values(this.penalties)) penalty.reset();
  }

  /** Starts from these routes, and inserts the customers that they leave out. */
  begin(routes: readonly Route[]): void {
    const { tours } = this;
    const { removed } = this.ruin;
    tours.assign(routes);
    let count = 0;
    for (let customer = 1; customer <= tours.customers; customer++) {
      if (tours.routeOf[customer] === UNROUTED) removed[count++] = customer;
    }
    this.recreate.apply(removed, count);
    this.bestCost = Infinity;
    this.judge(Infinity);
  }

  runBatch(temperature: number): void {
    const { ruin, penalties } = this;
    for (let move = 0; move < BATCH; move++) {
      const current = this.penalised(this.cost, this.excessLoad, this.excessLength, this.warp);
      this.recreate.apply(ruin.removed, ruin.apply());
      this.judge(current - temperature * Math.log(1 - this.random.next()));
      penalties.load.observe(this.excessLoad);
      penalties.length.observe(this.excessLength);
      penalties.warp.observe(this.warp);
    }
    // A large solution answers slowly to a new price, and would be thrown about by a quick one.
    const pace = Math.min(1, 100 / this.tours.customers);
    for (const penalty of Object.values(penalties)) penalty.adapt(pace);
  }

  private penalised(cost: number, excessLoad: number, excessLength: number, warp: number): number {
    const { penalties } = this;
    return (
      cost + penalties.load.weight * excessLoad + penalties.length.weight * excessLength + penalties.warp.weight * warp
    );
  }

  /** Keeps the move if its penalised cost is within the threshold, and undoes it otherwise. */
  private judge(threshold: number): void {
    const { tours, schedules } = this;
    let cost = 0;
    let excessLoad = 0;
    let excessLength = 0;
    let warp = 0;
    for (let route = 0; route < tours.opened; route++) {
      cost += tours.travel[route];
      const load = tours.load[route] - tours.capacity;
      const length = tours.length(route) - tours.maxLength;
      if (load > 0) excessLoad += load;
      if (length > 0) excessLength += length;
      if (schedules) warp += schedules.warp(route);
    }
    const fleetFilled = tours.nonEmpty >= tours.minRoutes;
    if (fleetFilled && excessLoad === 0 && excessLength === 0 && warp === 0 && cost < this.bestCost) {
      this.bestCost = cost;
      this.bestNext.set(tours.next);
    }
    if (threshold < Infinity && (!fleetFilled || this.penalised(cost, excessLoad, excessLength, warp) > threshold)) {
      tours.undo();
      return;
    }
    tours.commit();
    this.cost = cost;
    this.excessLoad = excessLoad;
    this.excessLength = excessLength;
    this.warp = warp;
  }
}
