import { MasterLp } from '../lp/masterLp';
import type { Basis, Column, LinearProgram, LpSolution, Row } from '../lp/linearProgram';
import { Random } from '../problem/random';
import type { Runtime } from '../solver/base/runtime';
import { NumericalFailure } from '../solver/base/interruption';
import type { RouteColumn } from '../solver/model/column';
import { ROUTES } from '../solver/master/formulation';
import { columnBuilder, emptyRows } from '../solver/master/matrix';
import type { RowDuals } from '../solver/model/rows';
import type { Network } from '../solver/model/network';

/** A unit of bound outweighs 10⁷ of distance. Both lie far enough from the simplex's tolerances to be seen. */
const SCALE = { bound: 1e4, distance: 1e-3 };
/** In cost units. A smaller reduced cost, or move of a dual, is what is left of the tolerances. */
export const NEGLIGIBLE = 1e-6;
const UNMOVED = 1e-8;
/** Between two looks at Stop. */
const PIVOTS = 2000;
/** How far a dual may rise while routes are missing, in cost units. */
const BOX = { first: 16, growth: 16, widest: 1e11 };

export type LpSolvers = Pick<Runtime, 'lp' | 'simplex'>;

/** One side of a row of the master, or both if they are equal. */
interface Side {
  row: number;
  bound: number;
  /** The sign that its dual must have; 0 for either. */
  sign: -1 | 0 | 1;
  centre: number;
}

/**
 * Of a master's optimal duals y, finds those nearest to a centre ȳ: it maximises  T b·y − Σ w |y − ȳ|  with T so
 * much larger than w that the bound comes first. That is the dual of
 *
 *     minimise (c − ȳA) x   with   T b − w ≤ A x ≤ T b + w,
 *
 * whose own duals are y − ȳ. A has the inequalities' slacks among its columns, and artificial ones to stay feasible.
 */
export class NearestLp {
  private readonly sides: Side[];
  private readonly rows: Row[];
  private readonly columns: Column[];
  private readonly artificials: number;
  private readonly build: (route: RouteColumn) => Column;
  private readonly keys = new Set<string>();
  private model: MasterLp | LinearProgram;
  private box = BOX.first;

  /** The weights w are drawn from 1 ± `spread`, which makes the nearest duals unique. */
  constructor(
    private readonly network: Network,
    private readonly centre: RowDuals,
    private readonly bench: LpSolvers & { poll(): void },
    weights: { seed: number; spread: number },
  ) {
    const random = new Random(weights.seed);
    const sides = (this.sides = sidesOf(emptyRows(network, centre.rows), centre.duals));
    this.rows = sides.map(({ bound }) => {
      const weight = SCALE.distance * (1 + weights.spread * (2 * random.next() - 1));
      return { lower: SCALE.bound * bound - weight, upper: SCALE.bound * bound + weight, indices: [], values: [] };
    });
    const unit = (at: number, value: number, cost: number): Column => ({ indices: [at], values: [value], cost });
    const artificials = sides.flatMap(({ sign }, at) => (sign < 0 ? [] : unit(at, 1, this.box)));
    const slacks = sides.flatMap(({ sign, centre }, at) =>
      sign === 0 ? [] : unit(at, -sign, Math.abs(centre) / network.costUnit),
    );
    this.artificials = artificials.length;
    this.columns = [...artificials, ...slacks];
    const entries = columnBuilder(network, ROUTES, centre.rows);
    this.build = (route) => ({ ...entries(route), cost: route.cost / network.costUnit });
    this.model = new MasterLp(bench.simplex);
    this.load();
  }

  /** Returns those that were new. */
  add(routes: readonly RouteColumn[]): RouteColumn[] {
    const fresh = routes.filter(({ key }) => !this.keys.has(key) && this.keys.add(key));
    const columns = fresh.map((route) => this.column(route));
    this.columns.push(...columns);
    this.model.addColumns(columns);
    return fresh;
  }

  basis(): Basis {
    return this.model.getBasis();
  }

  /** Of an LP of the same shape. */
  startFrom(basis: Basis): void {
    this.model.setBasis(basis);
  }

  /** `boxed` duals are held back by artificial columns: they serve to find routes, and are not optimal. */
  solve(): { duals: Float64Array; boxed: boolean } {
    const { rowDual, colValue } = this.optimise();
    const duals = new Float64Array(this.centre.duals.length);
    const tiny = UNMOVED * this.network.costUnit;
    this.sides.forEach(({ row, sign, centre }, at) => {
      const dual = centre + rowDual[at] * this.network.costUnit;
      if (Math.abs(dual - centre) < tiny) duals[row] += centre;
      else if (sign === 0 || sign * dual > tiny) duals[row] += dual;
    });
    return { duals, boxed: colValue.subarray(0, this.artificials).some((value) => value > NEGLIGIBLE) };
  }

  /** False if it is as wide as the arithmetic allows. */
  widenBox(): boolean {
    this.box *= BOX.growth;
    for (const column of this.columns.slice(0, this.artificials)) column.cost = this.box;
    this.model.setCosts(0, new Float64Array(this.artificials).fill(this.box));
    return this.box <= BOX.widest;
  }

  dispose(): void {
    this.model.dispose();
  }

  private column(route: RouteColumn): Column {
    const { indices, values, cost } = this.build(route);
    const { duals } = this.centre;
    const reduced = indices.reduce((sum, row, at) => sum - (values[at] * duals[row]) / this.network.costUnit, cost);
    for (let side = duals.length; side < this.sides.length; side++) values[indices.push(side) - 1] = 1;
    return { indices, values, cost: Math.abs(reduced) < NEGLIGIBLE ? 0 : reduced };
  }

  private load(): void {
    this.model.addRows(this.rows);
    this.model.addColumns(this.columns);
  }

  private optimise(): LpSolution {
    if (this.model instanceof MasterLp) {
      for (let slice = 0, status = 'limit'; slice < this.rows.length && status === 'limit'; slice++) {
        this.bench.poll();
        status = this.model.solve(PIVOTS);
        if (status === 'optimal') return this.model.solution();
      }
      // HiGHS is slower here but hardier.
      this.model = this.bench.lp.create();
      this.load();
    }
    this.bench.poll();
    if (this.model.solve() !== 'optimal') throw new NumericalFailure('the changed LP could not be solved');
    return this.model.solution();
  }
}

/** Only the fleet's row can have two different sides. The upper one goes last. */
function sidesOf(rows: readonly Row[], duals: Float64Array): Side[] {
  const sides = rows.map(({ lower, upper }, row): Side => {
    if (lower === upper) return { row, bound: lower, sign: 0, centre: duals[row] };
    if (lower === -Infinity) return { row, bound: upper, sign: -1, centre: duals[row] };
    return { row, bound: lower, sign: 1, centre: Math.max(0, duals[row]) };
  });
  const { lower, upper } = rows[0];
  if (lower < upper && upper < Infinity) sides.push({ row: 0, bound: upper, sign: -1, centre: Math.min(0, duals[0]) });
  return sides;
}
