import { BASIC, type LpModel, type LpSolution, type Row, type SparseVector } from '../../lp/linearProgram';
import { MOST_OWN_ROWS } from '../../lp/masterLp';
import type { SolveOptions } from '../../options/options';
import type { Runtime } from '../base/runtime';
import { powerOfTwoBelow } from '../model/costScale';
import { NumericalFailure } from '../base/interruption';
import type { RankOneCut } from '../../problem/rankOneCut';
import type { FlowRow } from '../../runs/records';
import type { Monitor } from '../base/monitor';
import type { Network } from '../model/network';
import { DUAL, LARGEST_COST, PENALTY_IN_UNITS, REDUCED_COST, SLACK, VALUE } from '../base/tolerances';
import type { RouteColumn } from '../model/column';
import { Copies } from './copies';
import { ROUTES } from './formulation';
import { ontoGrid } from '../model/grid';
import { HighsSimplex } from './highsSimplex';
import { append, artificialColumns, buildRows, columnBuilder, emptyRows, withCost } from './matrix';
import {
  cutConstraint,
  flowConstraint,
  isCut,
  isDecision,
  rowBounds,
  type MasterRow,
  type RowDuals,
} from '../model/rows';
import { OwnSimplex, type Optimised, type Simplex } from './simplex';
import { carryBasis, type MasterState } from './state';

/** Its duals lie on their grid. */
export interface MasterSolution extends RowDuals {
  value: number;
  /** By route. */
  weights: Float64Array;
  reducedCosts: Float64Array;
  /** By row of `rows`. */
  activities: Float64Array;
  usesArtificials: boolean;
  /** It is only near an optimum, and nearly feasible. Its duals give a bound like any others. */
  isRough: boolean;
}

/**
 * The restricted master, on one LP model for the whole run. Artificial columns come first. They keep the LP feasible,
 * and their cost, the penalty, keeps its duals small; no conclusion is drawn from it.
 */
export class Master {
  rows: readonly MasterRow[] = [];
  routes: readonly RouteColumn[] = [];
  private simplex: Simplex;
  private readonly artificials: number;
  private copies = new Copies();
  private keys = new Set<string>();
  private solved: MasterState = { rows: [], routes: [], basis: null };
  private penalty = 0;
  /** What costs are divided by in the LP. */
  private unit = 1;
  private boxed = false;
  private hasNewRows = false;
  private artificialCosts = new Float64Array();
  private builder: ((route: RouteColumn) => SparseVector) | null = null;

  constructor(
    private readonly network: Network,
    private readonly runtime: Runtime,
    private readonly monitor: Monitor,
    private readonly solver: SolveOptions['lp'],
    private readonly bounds = { upper: Infinity },
    private readonly formulation = ROUTES,
    private readonly splittingRows = MOST_OWN_ROWS,
  ) {
    this.simplex = solver === 'dense' ? this.ownSimplex() : new HighsSimplex(runtime.lp.create(), monitor);
    this.artificials = 2 * network.size;
  }

  get bytes(): number {
    return this.simplex.bytes + this.copies.bytes + this.runtime.lp.memoryBytes();
  }

  get isOwn(): boolean {
    return this.simplex instanceof OwnSimplex;
  }

  /** A route enters the LP below minus this. */
  get tolerance(): number {
    return REDUCED_COST * this.unit;
  }

  load(state: MasterState): void {
    const penalty = Math.min(state.penalty ?? this.network.ordinaryRoute, 64 * this.costOfInterest);
    this.build(state, penalty, this.unitFor(penalty));
  }

  /** Trouble with one node's LP must not slow down the rest of a long proof. */
  loadNode(state: MasterState): void {
    if (this.solver === 'dense' && !this.isOwn) {
      this.lp.dispose();
      this.simplex = this.ownSimplex();
      this.copies = new Copies();
    }
    this.load(state);
  }

  save(): MasterState {
    return { ...carryBasis(this.solved, this.rows, this.routes), penalty: this.penalty };
  }

  has(route: RouteColumn): boolean {
    return this.keys.has(route.key);
  }

  /** Returns how many were new. */
  addRoutes(routes: readonly RouteColumn[]): number {
    const fresh = routes.filter(({ key }) => !this.keys.has(key) && this.keys.add(key));
    const entries = (this.builder ??= columnBuilder(this.network, this.formulation, this.rows));
    this.lp.addColumns(fresh.map((route) => withCost(entries(route), Math.min(LARGEST_COST, route.cost / this.unit))));
    this.monitor.ledger.charge({ coefficients: fresh.length * (this.rows.length + this.network.size) });
    this.routes = this.routes.concat(fresh);
    return fresh.length;
  }

  addRows(rows: readonly MasterRow[]): void {
    this.lp.addRows(this.lpRows(rows));
    this.setRows(this.rows.concat(rows));
    this.hasNewRows ||= rows.length > 0;
    this.simplex.lostFeasibility();
  }

  /** Puts a changed cut in the place of each, and builds the LP again. A cut that comes back as it was keeps its row. */
  reviseCuts(revise: (cut: RankOneCut) => RankOneCut): void {
    const state = this.save();
    const rows = state.rows.map((row) => {
      if (!isCut(row)) return row;
      const cut = revise(row.cut);
      return cut === row.cut ? row : cutConstraint(cut, row.roundAdded, this.network.size);
    });
    this.load({ ...state, rows });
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
    const { penalty, unit } = this;
    const { size } = this.network;
    if (width === Infinity && !this.boxed) return;
    this.boxed = width < Infinity;
    const costs = this.artificialCosts.fill(penalty / unit);
    for (let customer = 1; this.boxed && customer < size; customer++) {
      const centre = Math.max(-penalty, Math.min(penalty, duals[customer]));
      costs[customer] = (Math.min(width, penalty) + centre) / unit;
      // A negative cost could make the LP unbounded, so the box always reaches down to 0.
      costs[size + customer - 1] = Math.max(0, Math.min(width, penalty) - centre) / unit;
    }
    this.lp.setCosts(0, costs);
  }

  /**
   * The unit grows with the penalty, so there is no end to this: in the limit the routes cost nothing, and the LP asks
   * only whether they can cover the rows. That is how infeasibility is proven at any scale of the costs.
   */
  raisePenalty(): void {
    const { costCeiling, costUnit } = this.network;
    const penalty = 8 * this.penalty;
    if (penalty * VALUE > 2 ** 20 * (costCeiling + costUnit))
      throw new NumericalFailure('the LP can be shown neither feasible nor infeasible');
    const unit = this.unitFor(penalty);
    if (unit !== this.unit) return this.build(this.save(), penalty, unit);
    this.penalty = penalty;
    this.lp.setCosts(0, this.artificialCosts.fill(penalty / unit));
  }

  /** A rough solve of a large LP takes a fraction of the work. */
  solve(mayBeRough = false): MasterSolution {
    const activity = this.hasNewRows ? 'lpAfterCuts' : 'lpInGeneration';
    this.hasNewRows = false;
    return this.monitor.timed(activity, () => this.read(this.simplex.optimise(mayBeRough) ?? this.handToHighs()));
  }

  /** Estimates what the solved LP's value gains by each of two decisions on one flow. More steps come closer. */
  probe(branchings: readonly (readonly [FlowRow, FlowRow])[], steps: number): [number, number][] {
    const rows = this.lpRows(branchings.map(([, up]) => flowConstraint(up, this.network.size)));
    const splits = rows.map((row, at) => ({ ...row, atMost: branchings[at][0].bound, atLeast: row.lower }));
    return this.simplex.probe(splits, steps).map(([down, up]) => [down * this.unit, up * this.unit]);
  }

  dispose(): void {
    this.lp.dispose();
  }

  private get lp(): LpModel {
    return this.simplex.lp;
  }

  /** The best solution can be far cheaper than the typical edge, where most of its own cost nothing. */
  private get costOfInterest(): number {
    return this.bounds.upper > 2 ** -100 ? this.bounds.upper : Infinity;
  }

  private ownSimplex(): OwnSimplex {
    const { runtime, monitor, formulation, splittingRows } = this;
    return new OwnSimplex(runtime.simplex, monitor, formulation.pivotsOnly ? 2 * MOST_OWN_ROWS : splittingRows);
  }

  private read({ objective, colValue, colDual, rowValue, rowDual, isRough = false }: Optimised): MasterSolution {
    const { size, maxRoutes } = this.network;
    const { unit } = this;
    this.solved = { rows: this.rows, routes: this.routes, basis: this.lp.getBasis() };
    const duals = rowDual.map((dual, row) => {
      const bounds = row >= size ? rowBounds(this.rows[row - size]) : null;
      const canRise = bounds?.lower !== -Infinity;
      const canFall = bounds ? bounds.upper !== Infinity : row > 0 || maxRoutes < size - 1;
      return (dual > DUAL && canRise) || (dual < -DUAL && canFall) ? dual * unit : 0;
    });
    return {
      value: objective * unit,
      rows: this.rows,
      duals: ontoGrid(this.network, this.rows, duals),
      weights: colValue.subarray(this.artificials),
      reducedCosts: colDual.subarray(this.artificials).map((cost) => cost * unit),
      activities: rowValue.subarray(size),
      usesArtificials: colValue.subarray(0, this.artificials).some((value) => value > VALUE),
      isRough,
    };
  }

  private lpRows(rows: readonly MasterRow[]): Row[] {
    this.monitor.ledger.charge({ coefficients: rows.length * this.routes.length });
    const built = buildRows(this.network, this.formulation, rows, this.routes, this.artificials);
    for (const row of built.filter(({ lower }) => lower > 0)) append(row, this.artificials - 1, 1);
    return built;
  }

  private unitFor(penalty: number): number {
    const finest = Math.min(this.network.costUnit, this.costOfInterest / 8);
    return powerOfTwoBelow(Math.max(finest, (2 * penalty) / PENALTY_IN_UNITS));
  }

  private build(state: MasterState, penalty: number, unit: number): void {
    const { rows, routes, basis } = state;
    [this.penalty, this.unit, this.boxed] = [penalty, unit, false];
    this.artificialCosts = new Float64Array(this.artificials).fill(penalty / unit);
    this.setRows(rows);
    const copy = this.copies.find(state, unit);
    if (copy) {
      copy.restore();
      this.lp.setCosts(0, this.artificialCosts);
      this.routes = routes;
      this.keys = new Set(routes.map(({ key }) => key));
    } else this.buildAfresh(state);
    this.solved = { rows, routes, basis };
    this.hasNewRows = rows.length > 0;
    this.simplex.lostFeasibility();
  }

  private buildAfresh(state: MasterState): void {
    const { lp, network, penalty, unit } = this;
    const { rows, routes, basis } = state;
    lp.clear();
    lp.addRows(emptyRows(network, rows));
    lp.addColumns(artificialColumns(network, rows).map((column) => withCost(column, penalty / unit)));
    this.routes = [];
    this.keys = new Set();
    const distinct = this.addRoutes(routes) === routes.length;
    if (!basis) return;
    lp.setBasis(basis);
    if (distinct) this.copies.keep({ rows, routes: (this.routes = routes), basis }, unit, this.simplex.copy());
  }

  /** HiGHS is slower here but hardier, and takes the rest of the node. */
  private handToHighs(): LpSolution {
    const { rows, routes, penalty, unit, boxed, artificialCosts, monitor } = this;
    let solution: LpSolution | null = null;
    if (this.isOwn) {
      monitor.emit({
        type: 'log',
        level: 'info',
        message: "CutScope's simplex gave up; HiGHS solves the rest of this node's LPs.",
      });
      this.simplex = new HighsSimplex(this.runtime.lp.create(), monitor);
      this.copies = new Copies();
      this.build({ rows, routes, basis: null }, penalty, unit);
      [this.boxed, this.artificialCosts] = [boxed, artificialCosts];
      this.lp.setCosts(0, artificialCosts);
      solution = this.simplex.optimise(false);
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
