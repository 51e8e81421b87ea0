import { BASIC, type Basis, type Column, type LpModel, type LpSolution } from '../../lp/linearProgram';
import type { SolveOptions } from '../../runs/options';
import type { Runtime } from '../environment';
import { NumericalFailure } from '../interruption';
import type { Monitor } from '../monitor';
import type { Network } from '../network';
import { DUAL, LARGEST_PENALTY, SLACK, VALUE } from '../tolerances';
import type { RouteColumn } from './column';
import { HighsSimplex } from './highsSimplex';
import { buildRow, columnBuilder, emptyRows } from './matrix';
import { isDecision, rowBounds, type MasterRow } from './rows';
import { OwnSimplex, type Simplex } from './simplex';
import { carryBasis, type MasterState } from './state';

export interface MasterSolution {
  value: number;
  /** In the order that Prices takes. */
  duals: Float64Array;
  /** By route. */
  weights: Float64Array;
  reducedCosts: Float64Array;
  /** By row of `rows`. */
  activities: Float64Array;
  usesArtificials: boolean;
}

/**
 * The restricted master, on one LP model for the whole run. Artificial columns come first: one for the fleet, two
 * for each customer, and one for all ≥ rows. They only keep the LP feasible; no conclusion is drawn from their cost.
 */
export class Master {
  rows: readonly MasterRow[] = [];
  routes: readonly RouteColumn[] = [];
  private simplex: Simplex;
  private readonly artificials: number;
  private keys = new Set<string>();
  private solved: MasterState = { rows: [], routes: [], basis: null };
  private penalty = 0;
  private boxed = false;
  private artificialCosts = new Float64Array();
  private builder: ((route: RouteColumn) => Column) | null = null;

  constructor(
    private readonly network: Network,
    private readonly runtime: Runtime,
    private readonly monitor: Monitor,
    solver: SolveOptions['lp'],
  ) {
    this.simplex =
      solver === 'dense' ? new OwnSimplex(runtime.simplex, monitor) : new HighsSimplex(runtime.lp.create(), monitor);
    this.artificials = 2 * network.size;
  }

  get bytes(): number {
    return this.simplex.bytes + this.runtime.lp.memoryBytes();
  }

  load({ rows, routes, basis }: MasterState): void {
    const { size, distances, costUnit } = this.network;
    this.penalty = Math.min(LARGEST_PENALTY, 1 + (2 * Math.max(...distances.subarray(0, size))) / costUnit);
    const lowerBounded = rows.flatMap((row, position) => (rowBounds(row).lower > 0 ? [size + position] : []));
    const covers = Array.from({ length: size }, (_, row) => ({ indices: [row], values: [1] }));
    const surpluses = covers.slice(1).map(({ indices }) => ({ indices, values: [-1] }));
    const artificials = [...covers, ...surpluses, { indices: lowerBounded, values: lowerBounded.map(() => 1) }];
    this.boxed = false;
    this.artificialCosts = new Float64Array(this.artificials).fill(this.penalty);
    this.lp.clear();
    this.lp.addRows(emptyRows(this.network, rows));
    this.lp.addColumns(artificials.map((column) => ({ ...column, cost: this.penalty })));
    this.setRows(rows);
    this.routes = [];
    this.keys = new Set();
    this.addRoutes(routes);
    if (basis) this.lp.setBasis(basis);
    this.solved = { rows, routes, basis };
    this.simplex.lostFeasibility();
  }

  save(): MasterState {
    return carryBasis(this.solved, this.rows, this.routes);
  }

  has(route: RouteColumn): boolean {
    return this.keys.has(route.key);
  }

  /** Returns how many were new. */
  addRoutes(routes: readonly RouteColumn[]): number {
    const fresh = routes.filter(({ key }) => !this.keys.has(key) && this.keys.add(key));
    this.builder ??= columnBuilder(this.network, this.rows);
    this.lp.addColumns(fresh.map(this.builder));
    this.routes = this.routes.concat(fresh);
    return fresh.length;
  }

  addRows(rows: readonly MasterRow[]): void {
    const built = rows.map((row) => buildRow(row, this.routes, this.artificials));
    for (const row of built.filter(({ lower }) => lower > 0))
      row.values[row.indices.push(this.artificials - 1) - 1] = 1;
    this.lp.addRows(built);
    this.setRows(this.rows.concat(rows));
    this.simplex.lostFeasibility();
  }

  removeRows(unwanted: (row: MasterRow, position: number) => boolean): MasterRow[] {
    const [kept, removed, positions] = partition(this.rows, unwanted);
    this.lp.deleteRows(positions.map((position) => this.network.size + position));
    this.setRows(kept);
    return removed;
  }

  /** Cuts with a basic slack leave without changing the solution. `tight` also takes those that hold with equality. */
  removeIdleRows({ activities }: MasterSolution, tight: boolean): MasterRow[] {
    const { rowStatus } = this.solved.basis!;
    return this.removeRows((row, position) => {
      const { lower, upper } = rowBounds(row);
      const slack = Math.min(activities[position] - lower, upper - activities[position]);
      return !isDecision(row) && rowStatus[this.network.size + position] === BASIC && (tight || slack > SLACK);
    });
  }

  removeRoutes(unwanted: (route: RouteColumn, position: number) => boolean): RouteColumn[] {
    const [kept, removed, positions] = partition(this.routes, unwanted);
    this.lp.deleteColumns(positions.map((position) => this.artificials + position));
    this.routes = kept;
    for (const { key } of removed) this.keys.delete(key);
    return removed;
  }

  /** Removes routes that may be in the solution. */
  forbidRoutes(unwanted: (route: RouteColumn, position: number) => boolean): void {
    if (this.removeRoutes(unwanted).length > 0) this.simplex.lostFeasibility();
  }

  /** The costs of a row's artificial columns bound its dual: here to within `width` of these, if that is finite. */
  boxDuals(duals: Float64Array, width: number): void {
    const { costUnit, size } = this.network;
    if (width === Infinity && !this.boxed) return;
    this.boxed = width < Infinity;
    const costs = this.artificialCosts.fill(this.penalty);
    for (let customer = 1; this.boxed && customer < size; customer++) {
      costs[customer] = (width + duals[customer]) / costUnit;
      // A negative cost could make the LP unbounded, so the box always reaches down to 0.
      costs[size + customer - 1] = Math.max(0, width - duals[customer]) / costUnit;
    }
    this.lp.setCosts(0, costs);
  }

  raisePenalty(): void {
    this.penalty *= 8;
    if (this.penalty > LARGEST_PENALTY)
      throw new NumericalFailure('the LP can be shown neither feasible nor infeasible');
    this.lp.setCosts(0, this.artificialCosts.fill(this.penalty));
  }

  solve(): MasterSolution {
    const { size, costUnit, maxRoutes } = this.network;
    const { objective, colValue, colDual, rowValue, rowDual } = this.simplex.optimise() ?? this.handToHighs();
    this.solved = { rows: this.rows, routes: this.routes, basis: this.lp.getBasis() };
    const duals = rowDual.map((dual, row) => {
      const bounds = row >= size ? rowBounds(this.rows[row - size]) : null;
      const canRise = bounds?.lower !== -Infinity;
      const canFall = bounds ? bounds.upper !== Infinity : row > 0 || maxRoutes < size - 1;
      return (dual > DUAL && canRise) || (dual < -DUAL && canFall) ? dual * costUnit : 0;
    });
    return {
      value: objective * costUnit,
      duals,
      weights: colValue.subarray(this.artificials),
      reducedCosts: colDual.subarray(this.artificials).map((cost) => cost * costUnit),
      activities: rowValue.subarray(size),
      usesArtificials: colValue.subarray(0, this.artificials).some((value) => value > VALUE),
    };
  }

  /** Estimates the LP's value with one more row, in at most so many pivots, and leaves the LP as it was. */
  probe(row: MasterRow, basis: Basis, pivots: number, cutoff: number): number {
    const { costUnit } = this.network;
    this.addRows([row]);
    const value = this.simplex.estimate(pivots, cutoff / costUnit) * costUnit;
    this.removeRows((other) => other === row);
    this.lp.setBasis(basis);
    return value;
  }

  dispose(): void {
    this.lp.dispose();
  }

  private get lp(): LpModel {
    return this.simplex.lp;
  }

  /** HiGHS is slower here but hardier, and takes the rest of the run. */
  private handToHighs(): LpSolution {
    const { rows, routes, penalty, boxed, artificialCosts, monitor } = this;
    let solution: LpSolution | null = null;
    if (this.simplex instanceof OwnSimplex) {
      monitor.emit({
        type: 'log',
        level: 'info',
        message: 'The dense simplex gave up; HiGHS solves the LPs from here.',
      });
      this.simplex = new HighsSimplex(this.runtime.lp.create(), monitor);
      this.load({ rows, routes, basis: null });
      [this.penalty, this.boxed, this.artificialCosts] = [penalty, boxed, artificialCosts];
      this.lp.setCosts(0, artificialCosts);
      solution = this.simplex.optimise();
    }
    if (!solution) throw new NumericalFailure('HiGHS failed on one LP with each of its settings');
    return solution;
  }

  private setRows(rows: readonly MasterRow[]): void {
    this.rows = rows;
    this.builder = null;
  }
}

function partition<Item>(
  items: readonly Item[],
  unwanted: (item: Item, position: number) => boolean,
): [kept: Item[], removed: Item[], positions: number[]] {
  const kept: Item[] = [];
  const positions: number[] = [];
  items.forEach((item, position) => (unwanted(item, position) ? positions.push(position) : kept.push(item)));
  return [kept, positions.map((position) => items[position]), positions];
}
