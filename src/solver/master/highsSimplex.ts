import type { HighsOptions, LinearProgram, LpSolution, LpStatus, Row } from '../../lp/linearProgram';
import type { Split } from '../../lp/masterLp';
import type { Monitor } from '../base/monitor';
import { pivotLimit, type Simplex } from './simplex';

const DUAL_SIMPLEX = 1;
const PRIMAL_SIMPLEX = 4;
/** Steepest edge needs fewer pivots, but its weights cost more to set up than a short probe does. */
const [DEVEX, STEEPEST_EDGE] = [1, 2];

/** In a probe. */
const PIVOTS_PER_STEP_AND_ROW = 0.04;

const USUAL: HighsOptions = {
  presolve: 'off',
  solver: 'simplex',
  simplex_scale_strategy: 0,
  simplex_dual_edge_weight_strategy: STEEPEST_EDGE,
};

/** Tried in turn, each from a cold start, when the usual settings fail. */
const RETRIES: HighsOptions[] = [
  { simplex_strategy: DUAL_SIMPLEX, simplex_scale_strategy: 2 },
  { simplex_strategy: PRIMAL_SIMPLEX, simplex_scale_strategy: 4 },
  { simplex_strategy: DUAL_SIMPLEX, presolve: 'on' },
];

/** A callback on every pivot costs time, so it is kept for LPs so large that one solve could outlast a Stop. */
const ROWS_WORTH_POLLING = 400;

/** Runs HiGHS on the master: chooses the method, counts the work, and retries after numerical trouble. */
export class HighsSimplex implements Simplex {
  readonly bytes = 0;
  private primalFeasible = false;

  constructor(
    readonly lp: LinearProgram,
    private readonly monitor: Monitor,
  ) {
    lp.setOptions(USUAL);
  }

  lostFeasibility(): void {
    this.primalFeasible = false;
  }

  optimise(): LpSolution | null {
    const strategy = this.primalFeasible ? PRIMAL_SIMPLEX : DUAL_SIMPLEX;
    let status = this.run({ simplex_strategy: strategy }, pivotLimit(this.lp));
    for (const retry of RETRIES) {
      if (status === 'optimal') break;
      this.monitor.emit({ type: 'log', level: 'warning', message: 'The LP solver failed; trying other settings.' });
      this.lp.restart();
      status = this.run(retry, 10 * pivotLimit(this.lp));
      this.lp.setOptions(USUAL);
    }
    if (status !== 'optimal') return null;
    this.primalFeasible = true;
    return this.lp.solution();
  }

  /** By the dual simplex method, with as many pivots as show about the same of a gain. */
  probe(splits: readonly Split[], steps: number): [number, number][] {
    const { lp } = this;
    // Earlier probes have left the basis, but HiGHS tells it only after a solve.
    if (!this.optimise()) return splits.map(() => [0, 0]);
    const [value, basis] = [lp.objective(), lp.getBasis()];
    const pivots = Math.ceil(PIVOTS_PER_STEP_AND_ROW * steps * lp.rows);
    const gain = (row: Row): number => {
      lp.addRows([row]);
      const status = this.run({ simplex_strategy: DUAL_SIMPLEX, simplex_dual_edge_weight_strategy: DEVEX }, pivots);
      const reached = status === 'failed' ? value : lp.objective();
      lp.deleteRows([lp.rows - 1]);
      lp.setBasis(basis);
      return reached - value;
    };
    const gains = splits.map(({ indices, values, atMost, atLeast }): [number, number] => [
      gain({ indices, values, lower: -Infinity, upper: atMost }),
      gain({ indices, values, lower: atLeast, upper: Infinity }),
    ]);
    lp.setOptions(USUAL);
    return gains;
  }

  copy(): null {
    return null;
  }

  private run(options: HighsOptions, limit: number): LpStatus {
    const { lp, monitor } = this;
    const before = lp.pivots;
    monitor.poll();
    lp.setOptions({ ...options, simplex_iteration_limit: limit });
    const status = lp.solve(lp.rows > ROWS_WORTH_POLLING ? monitor.shouldStop : undefined);
    const pivots = lp.pivots - before;
    monitor.ledger.charge({ pivots, highsSteps: (pivots + 15) * lp.rows * (lp.columns + 1000) });
    if (status === 'interrupted') monitor.poll();
    return status;
  }
}
