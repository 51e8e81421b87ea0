import { isMatrix, type Problem, type Route } from '../../problem/instance';
import type { Random } from '../../problem/random';
import { sum } from '../../problem/sum';
import { Neighbours, proximities } from './neighbours';
import { Penalty, type Penalties } from './penalty';
import { Placement, type Placer } from './placement';
import { Recreate } from './recreate';
import { Reshape } from './reshape';
import { Ruin } from './ruin';
import { savingsRoutes } from './savings';
import { Schedules } from './schedules';
import type { Temper } from './temper';
import { Totals } from './totals';
import { Tours, UNROUTED } from './tours';
import { Retype } from './typed/retype';
import { TypedPlacement } from './typed/typedPlacement';
import { TypedTotals } from './typed/typedTotals';
import { TypedTours } from './typed/typedTours';
import { typeTable } from './typed/typeTable';

/** Moves between two changes of temperature and prices: well under a millisecond on most instances. */
const BATCH = 50;

/** Simulated annealing over ruin-and-recreate moves. It remembers the best feasible solution since `begin`. */
export class Annealer {
  bestCost = Infinity;
  private readonly bestNext: Int32Array;
  /** Where moves begin. With none, they begin anywhere. */
  private centres = new Int32Array();
  private readonly tours: Tours;
  private readonly neighbours: Neighbours;
  private readonly ruin: Ruin;
  private readonly reshape: Reshape;
  private readonly retype?: Retype;
  private readonly placement: Placer;
  private readonly recreate: Recreate;
  private readonly schedules: Schedules | null;
  private readonly penalties: Penalties;
  private readonly current: Totals;
  private readonly trial: Totals;
  /** By the triangle inequality, which a matrix may break. Most moves can then be given up half way. */
  private readonly insertionsOnlyAdd: boolean;

  /** `costs` serve only an instance without vehicle types. */
  constructor(
    problem: Problem,
    costs: Float64Array,
    temper: Temper,
    private readonly random: Random,
  ) {
    const { demands, vehicleTypes } = problem.instance;
    const table = vehicleTypes && typeTable(problem);
    const distances = table?.distances ?? costs;
    const load = new Penalty((sum([...distances.subarray(0, demands.length)]) || 1) / (sum(demands) || 1), temper);
    this.penalties = { load, length: new Penalty(1, temper), warp: new Penalty(1, temper) };
    const typed = table && new TypedTours(problem, table, this.penalties);
    const tours = (this.tours = typed ?? new Tours(problem, distances));
    this.schedules = problem.instance.timeWindows ? new Schedules(problem, tours) : null;
    this.neighbours = new Neighbours(proximities(tours, this.schedules), tours.vertices);
    this.ruin = new Ruin(tours, this.neighbours, random, temper.ruinShare);
    this.reshape = new Reshape(tours, this.neighbours, random);
    this.retype = typed && new Retype(typed, random);
    this.placement = typed
      ? new TypedPlacement(typed, this.neighbours, random)
      : new Placement(tours, this.schedules, this.neighbours, this.penalties, random);
    this.recreate = new Recreate(tours, this.schedules, this.placement, random);
    const totals = (): Totals => (typed ? new TypedTotals(typed) : new Totals(tours, this.schedules));
    [this.current, this.trial] = [totals(), totals()];
    this.insertionsOnlyAdd = !isMatrix(problem.instance.metric);
    this.bestNext = new Int32Array(tours.next.length);
  }

  /** The heuristic's clock, in places looked at. */
  get work(): number {
    return this.recreate.work + this.placement.work + (this.schedules?.work ?? 0);
  }

  /** The size of a typical change of cost, which temperatures are multiples of. */
  get meanLeg(): number {
    return Math.abs(this.current.cost) / (this.tours.customers + this.tours.nonEmpty);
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
    this.relax();
  }

  /** Starts from these routes, and inserts the customers that they leave out. A repair then moves only around those. */
  begin(routes: readonly Route[], { repair = false } = {}): void {
    const { tours } = this;
    const { removed } = this.ruin;
    tours.assign(routes);
    let count = 0;
    for (let customer = 1; customer <= tours.customers; customer++) {
      if (tours.routeOf[customer] === UNROUTED) removed[count++] = customer;
    }
    this.centres = removed.slice(0, repair ? count : 0);
    this.recreate.apply(removed, count, Infinity);
    this.bestCost = Infinity;
    this.judge(Infinity);
  }

  /** In a strict batch the prices can only rise, until `relax`. */
  runBatch(temperature: number, strict: boolean): void {
    const { tours, ruin, random, penalties, current, centres } = this;
    for (let move = 0; move < BATCH; move++) {
      const threshold = current.penalised(penalties) - temperature * Math.log(1 - random.next());
      const centre = centres.length > 0 ? centres[random.below(centres.length)] : 1 + random.below(tours.customers);
      this.reshape.around(centre);
      this.retype?.around(centre);
      const count = ruin.apply(centre);
      const allowance = this.insertionsOnlyAdd
        ? threshold - this.trial.measure().penalised(penalties) + tours.slack
        : Infinity;
      if (this.recreate.apply(ruin.removed, count, allowance)) this.judge(threshold);
      else tours.undo();
      penalties.load.observe(current.excessLoad);
      penalties.length.observe(current.excessLength);
      penalties.warp.observe(current.warp);
    }
    // A large solution answers slowly to a new price, and would be thrown about by a quick one.
    const pace = Math.min(1, 100 / tours.customers);
    for (const penalty of Object.values(penalties)) {
      if (strict) penalty.enforce();
      else penalty.adapt(pace);
    }
  }

  relax(): void {
    for (const penalty of Object.values(this.penalties)) penalty.relax();
  }

  /** Keeps the move if its penalised cost is within the threshold, and undoes it otherwise. */
  private judge(threshold: number): void {
    const { tours } = this;
    tours.settle();
    const trial = this.trial.measure();
    const fleetFilled = tours.nonEmpty >= tours.minRoutes;
    if (fleetFilled && trial.withinLimits && trial.cost < this.bestCost) {
      this.bestCost = trial.cost;
      this.bestNext.set(tours.next);
    }
    if (threshold < Infinity && (!fleetFilled || trial.penalised(this.penalties) > threshold)) return tours.undo();
    tours.commit();
    this.current.copy(trial);
  }
}
