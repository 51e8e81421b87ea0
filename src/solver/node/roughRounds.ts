import type { BlameForecast } from '../cuts/blameForecast';
import type { CutList } from '../model/policy';
import { supportOf } from '../model/support';
import type { Converged, RoughCutting } from '../generation/columnGeneration';
import type { Stages } from '../generation/stages';
import type { MasterSolution } from '../master/master';
import { labelPrice } from './costs';
import { solvedLp, type Node } from './node';
import type { Run } from './run';
import { addSeparated, retireIdleCuts, separate } from './separation';
import { endRound, thriftAt } from './thrift';

/**
 * A large master goes through dozens of rounds that each close a per cent of the gap, which is less than a rough round can
 * measure. While their mean gain is strong, so many are rough whatever they seem to gain.
 */
const GRANTED_ROUNDS = 3;
/** Only exact rounds shrink a list, so it has no more than these in between. */
const ENUMERATED_ROUNDS = 2;

interface ExactRound {
  forecast?: BlameForecast;
  /** By that forecast, which a plug-in gets in any case. */
  steered: boolean;
  strong: boolean;
}

/**
 * Rounds of cuts between two exact ones. Most of a round's pricing goes into the last few per cent of its bound, which
 * separation does not need. So where exact pricing is dear, cuts follow as soon as the sparse stage slows down.
 */
export class RoughRounds implements RoughCutting {
  active = false;
  private forecast?: BlameForecast;
  private steered = false;
  private granted = 0;
  private count = 0;
  private firstGap = 0;
  private lastValue = 0;
  private mostSparseEffort = 0;

  constructor(
    private readonly run: Run,
    private readonly node: Node,
    private readonly stages: Stages,
    private readonly list: CutList,
  ) {}

  /** After cuts have been added to an exact round whose labelling was dear. */
  begin({ labelling, solution }: Converged, { forecast, steered, strong }: ExactRound): void {
    const { parameters } = this.run;
    [this.forecast, this.steered] = [forecast, steered];
    this.start(solution, strong && labelPrice(this.node.costs, parameters) < 1 ? GRANTED_ROUNDS : 0);
    // The exact call is expected to grow in step with the sparse one.
    this.mostSparseEffort = (this.stages.sparseEffort * parameters.hardEffort) / labelling!.effort;
  }

  /** The same for a round on enumerated routes. There it is the LP that is dear, and only a large one. */
  beginEnumerated({ solution }: Converged): void {
    const { parameters, master, network } = this.run;
    [this.forecast, this.steered, this.mostSparseEffort] = [undefined, false, Infinity];
    if (network.size + master.rows.length >= 2 * parameters.splittingRows) this.start(solution, ENUMERATED_ROUNDS);
  }

  /** Returns how many rounds have led to the exact one that has just converged, itself included. */
  end(): number {
    const rounds = this.count + 1;
    this.count = 0;
    return rounds;
  }

  stall(value: number): number {
    return this.run.parameters.roughStall * Math.max(0.2 * this.firstGap, this.run.bounds.pruningLevel - value);
  }

  cut(solution: MasterSolution): boolean {
    return (this.active = this.isWorthAnother(solution) && this.separate(solution));
  }

  private start({ value }: MasterSolution, granted: number): void {
    const { policy, bounds } = this.run;
    this.active = policy.roughRounds && bounds.upper < Infinity;
    [this.granted, this.firstGap, this.lastValue] = [granted, bounds.pruningLevel - value, value];
  }

  private isWorthAnother({ value, usesArtificials }: MasterSolution): boolean {
    const { parameters, bounds } = this.run;
    const gap = bounds.pruningLevel - value;
    const gain = value - this.lastValue;
    this.lastValue = value;
    if (usesArtificials || this.stages.sparseEffort > this.mostSparseEffort) return false;
    return (
      gap > parameters.roughGapShare * this.firstGap &&
      (this.count < this.granted || (!this.node.routes && gain > parameters.roughTailing * gap))
    );
  }

  private separate(solution: MasterSolution): boolean {
    const { run, node, list, forecast } = this;
    const { master, policy, monitor } = run;
    const lp = solvedLp(run, node, solution, supportOf(master.routes, solution.weights));
    const thrift = node.routes
      ? undefined
      : thriftAt(run, node, { routes: master.routes, solution }, this.steered ? forecast : undefined);
    const plan = { list, robustFirst: false, thrift, forecast, ngLimit: policy.ngLimit };
    const separated = separate(run, node, lp, { ...plan, takes: 'all cuts' });
    if (!separated) return false;
    retireIdleCuts(run, node, solution, true);
    addSeparated(run, node, lp, separated);
    endRound(run, node, thrift);
    this.count++;
    const added = { capacityCuts: separated.capacityCuts.length, cuts: separated.rankOneCuts.length };
    monitor.emit({ type: 'rough-round', node: node.id, round: node.issued.rounds, lpValue: solution.value, ...added });
    return true;
  }
}
