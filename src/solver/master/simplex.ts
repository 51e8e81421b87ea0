import { MasterLp, type LpCopy, type Split } from '../../lp/masterLp';
import type { LpModel, LpSolution } from '../../lp/linearProgram';
import type { Monitor } from '../base/monitor';

export interface Optimised extends LpSolution {
  /** It is only near an optimum, and nearly feasible. */
  isRough?: boolean;
}

/** An LP solver at work on the master, with its work entered in the run's accounts. */
export interface Simplex {
  readonly lp: LpModel;
  /** What it holds besides the memory of HiGHS. */
  readonly bytes: number;
  /** A change may have cut off the last solution. */
  lostFeasibility(): void;
  /** The master is always feasible and bounded, so null means numerical trouble. */
  optimise(mayBeRough: boolean): Optimised | null;
  /** About how far the solved LP's value rises on either side of each split. It steers a choice and proves nothing. */
  probe(splits: readonly Split[], steps: number): [number, number][];
  /** Null if it makes none of this LP. */
  copy(): LpCopy | null;
}

export function pivotLimit({ rows }: LpModel): number {
  return 40 * rows + 1000;
}

export class OwnSimplex implements Simplex {
  readonly lp: MasterLp;
  private counted = { pivots: 0, work: 0, splittings: 0 };

  constructor(
    module: WebAssembly.Module,
    private readonly monitor: Monitor,
    splitFrom: number,
  ) {
    this.lp = new MasterLp(module, monitor.shouldStop, splitFrom);
  }

  get bytes(): number {
    return this.lp.bytes;
  }

  /** The kernel sees that for itself. */
  lostFeasibility(): void {}

  optimise(mayBeRough: boolean): Optimised | null {
    const status = this.lp.solve(pivotLimit(this.lp), mayBeRough ? 'rough' : 'either');
    this.charge();
    if (status === 'interrupted') this.monitor.poll();
    return status === 'optimal' || status === 'rough' ? { ...this.lp.solution(), isRough: status === 'rough' } : null;
  }

  probe(splits: readonly Split[], steps: number): [number, number][] {
    const gains = this.lp.probe(splits, steps, this.monitor.poll);
    this.charge();
    return gains;
  }

  copy(): LpCopy | null {
    return this.lp.copy();
  }

  private charge(): void {
    const { lp, monitor, counted } = this;
    const { pivots, work, splittings } = lp;
    this.counted = { pivots, work, splittings };
    if (splittings > counted.splittings) monitor.ledger.charge({ splittings: 1 });
    monitor.ledger.charge({ pivots: pivots - counted.pivots, denseSteps: work - counted.work, denseSolves: 1 });
  }
}
