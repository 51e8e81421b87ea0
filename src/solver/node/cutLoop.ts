import { BlameForecast } from '../cuts/blameForecast';
import type { ColumnGeneration, Converged } from '../generation/columnGeneration';
import type { MasterSolution } from '../master/master';
import type { CutList } from '../model/policy';
import { edgeFlows, supportOf, type SupportRoute } from '../model/support';
import { isFrugal, labelPrice, withWork } from './costs';
import { isWorthTightening, tightenCuts } from './easing';
import { offerFlows } from './integerSolution';
import { finishByMip } from './mipFinish';
import { solvedLp, stateOf, type Node, type NodeState, type Progress } from './node';
import { cutAgain, firstProgress, isPlain, isPriced, observeRound } from './pace';
import { enumerateByLoad, reduceByLabelling, reduceEnumerated } from './reduction';
import { convergeOrRollBack, markWayBack } from './rollback';
import { RoughRounds } from './roughRounds';
import { recordRound } from './roundRecord';
import type { Run } from './run';
import { endRound, thriftAt, type Columns } from './thrift';
import { addSeparated, retireIdleCuts, separate } from './separation';

export type NodeOutcome = { kind: 'pruned' | 'integer' | 'mip' } | { kind: 'fractional'; support: SupportRoute[] };

/** What goes on beside a node's rounds. */
export interface LoopHooks {
  /** After a round that has not closed the node. */
  onRound?(support: SupportRoute[]): void;
  onIteration?(): void;
  /** The node could go on from this state. */
  onSafePoint?(state: NodeState): void;
  /** Returns whether it has narrowed the gap, which calls for another round. */
  beforeBranching?(): boolean;
}

/** A converged round, as separation needs it. */
interface Round extends Converged, Columns {
  number: number;
  support: SupportRoute[];
  wholeFlows: boolean;
}

/** Rounds of column generation, reduction and separation at one node, whose LP is loaded. */
export class CutLoop {
  private readonly progress: Progress;
  private readonly rough: RoughRounds;
  private lastSafePoint: { rounds: number; effort: number };

  constructor(
    private readonly run: Run,
    private readonly node: Node,
    private readonly generation: ColumnGeneration,
    private readonly list: CutList,
    private readonly hooks: LoopHooks = {},
  ) {
    this.progress = node.progress ??= firstProgress(run.master.rows);
    this.rough = new RoughRounds(run, node, generation.stages, list);
    this.lastSafePoint = { rounds: node.issued.rounds, effort: run.monitor.ledger.effort };
  }

  cut(): NodeOutcome {
    const { run, node } = this;
    const outcome = run.monitor.ledger.metered(
      (part, work) => (node.costs = withWork(node.costs, part, work)),
      () => this.rounds(),
    );
    node.progress = null;
    return outcome;
  }

  private rounds(): NodeOutcome {
    const { run, node, progress } = this;
    const { master, bounds, network, monitor, policy } = run;
    // Labelling is at its worst where the LP is infeasible or nearly so, as the duals then follow the demands.
    if (!bounds.best && policy.cutoff === null) this.tryByLoad(node.issued.rounds);
    for (;;) {
      // Generate columns until none prices out.
      const converged = this.converge();
      if (!converged) return { kind: 'pruned' };

      // Stop if the solution is whole, or the bound reaches the best solution.
      const support = supportOf(master.routes, converged.solution.weights);
      const { whole, closes } = offerFlows(run, edgeFlows(support, network), master.rows, node);
      const number = recordRound(run, node, converged, support);
      const round = { ...converged, routes: master.routes, support, wholeFlows: whole, number };
      if (closes) return { kind: closes };
      this.hooks.onRound?.(support);
      if (bounds.prunes(node.bound)) return { kind: 'pruned' };
      const strong = observeRound(run, node, round.bound, this.rough.end());

      // Drop idle cuts. Whole flows are cut for as long as it takes, and that ends only if their cuts stay.
      const tight = !policy.separation.keepsTightCuts;
      const removed = whole && progress.ending ? [] : retireIdleCuts(run, node, round.solution, tight);

      // Fix arcs, and try to enumerate. That takes the place of the labels, so they are sampled first.
      const forecast = this.forecast(round);
      if (this.reduce(round)) continue;
      if (this.finishesByMip()) return { kind: 'mip' };

      // Separate.
      if (this.addCuts(round, removed, strong, forecast)) continue;

      // Branch, unless something else narrows the gap.
      if (!progress.ending) {
        progress.ending = 'no-cuts';
        if (!node.routes && this.reduce(round)) continue;
      }
      if (this.tighten(round) || this.hooks.beforeBranching?.()) continue;
      monitor.emit({ type: 'cutting-ended', node: node.id, round: round.number, reason: progress.ending });
      return { kind: 'fractional', support };
    }
  }

  private converge(): Converged | null {
    const { run, node } = this;
    return convergeOrRollBack(run, node, this.generation, {
      tighten: (solution) => this.cutEarly(solution),
      rough: this.rough,
      shortfall:
        isPlain(run, node) || node.issued.rounds === run.policy.inheritedRound
          ? 0
          : labelPrice(node.costs, run.parameters),
      onIteration: () => this.betweenIterations(),
    });
  }

  /** Here the node and the master fit each other, so that a checkpoint can be taken. */
  private betweenIterations(): void {
    const { run, node, hooks, lastSafePoint: last } = this;
    hooks.onIteration?.();
    const now = { rounds: node.issued.rounds, effort: run.monitor.ledger.effort };
    if (now.rounds === last.rounds && now.effort < last.effort + run.parameters.safePointEffort) return;
    this.lastSafePoint = now;
    hooks.onSafePoint?.(stateOf(node, run.master.save()));
  }

  private forecast(round: Round): BlameForecast | undefined {
    const { network, policy, parameters, pricer, monitor, plugin } = this.run;
    const steers =
      policy.blameSteering && isPriced(this.run, this.node, round) && isFrugal(labelPrice(this.node.costs, parameters));
    if (!steers && !(plugin && round.labelling)) return undefined;
    return monitor.ledger.during(
      'separation',
      () => new BlameForecast(network.size, pricer.labeller.sampleLabels(parameters.sampledLabels)),
    );
  }

  /** Returns whether routes were enumerated just now, which calls for a new round. */
  private reduce(round: Round): boolean {
    const { run, node, progress } = this;
    const { parameters, policy } = run;
    if (node.routes) {
      reduceEnumerated(run, node, round, round.number);
      return false;
    }
    const { statistics, effort } = round.labelling!;
    const crowded = statistics.dominanceChecks > parameters.checksPerLabel * statistics.made;
    if (crowded && node.graph.buckets < parameters.mostBuckets)
      node.graph = { ...node.graph, buckets: 2 * node.graph.buckets };
    const lastChance = progress.ending !== null;
    const mayEnumerate = lastChance || node.id > 0 || effort >= policy.enumeratesFrom;
    reduceByLabelling(run, node, round, { round: round.number, lastChance, mayEnumerate });
    if (mayEnumerate) this.tryByLoad(round.number);
    if (node.routes) cutAgain(progress);
    return node.routes !== null;
  }

  private tryByLoad(round: number): void {
    const { run, node, progress } = this;
    if (!run.policy.listsByLoad || node.id > 0 || node.routes || progress.triedByLoad) return;
    progress.triedByLoad = true;
    enumerateByLoad(run, node, round);
  }

  private finishesByMip(): boolean {
    const { run, node, progress } = this;
    const isFew = node.routes && node.routes.count <= run.parameters.mipRoutes;
    if (run.policy.finish !== 'mip' || progress.mipFailed || !isFew) return false;
    progress.mipFailed = !finishByMip(run, node.id, node.routes!);
    return !progress.mipFailed;
  }

  /** Where cutting has run dry before pricing got hard, the easing was more than pricing needed. */
  private tighten(round: Round): boolean {
    const { run, node, progress } = this;
    const ranDry = progress.ending === 'tailing-off' || progress.ending === 'no-cuts';
    if (!ranDry || !isWorthTightening(run, round)) return false;
    markWayBack(run, node, round.number);
    tightenCuts(run, node);
    cutAgain(progress);
    return true;
  }

  /** Capacity cuts alone: without fixed arcs, larger ng-sets make the first exact call many times slower. */
  private cutEarly(solution: MasterSolution): boolean {
    const { run, node, progress, list } = this;
    const { policy, parameters, master } = run;
    if (node.id > 0 || !progress.robustFirst || node.routes || progress.earlyRounds >= parameters.earlyRounds)
      return false;
    if ((policy.plainFirstBound && node.bound === -Infinity) || node.issued.rounds === policy.inheritedRound)
      return false;
    const lp = solvedLp(run, node, solution, supportOf(master.routes, solution.weights));
    const separated = separate(run, node, lp, { list, takes: 'capacity cuts', robustFirst: true, ngLimit: 0 });
    if (!separated || separated.capacityCuts.length < parameters.earlyCuts) return false;
    progress.earlyRounds++;
    master.removeIdleRows(solution, false);
    addSeparated(run, node, lp, separated);
    return true;
  }

  /** Branching on whole flows gains next to nothing, so their cycles must go even when cutting has ended. */
  private addCuts(round: Round, removed: number[], strong: boolean, forecast?: BlameForecast): boolean {
    const { run, node, progress, list } = this;
    const { policy, monitor } = run;
    const cutting = progress.ending === null;
    const thrift = cutting && isPriced(run, node, round) ? thriftAt(run, node, round, forecast) : undefined;
    const lp = solvedLp(run, node, round.solution, round.support);
    const separated = separate(run, node, lp, {
      list,
      takes: cutting ? 'all cuts' : round.wholeFlows ? 'capacity cuts' : 'no cuts',
      robustFirst: progress.robustFirst,
      thrift,
      forecast,
      ngLimit: policy.elementary || round.wholeFlows ? Infinity : cutting ? policy.ngLimit : 0,
    });
    if (!separated) return false;
    const { capacityCuts, rankOneCuts: cuts, ngGrowth } = separated;
    const steered = thrift?.steered && cuts.length > 0 ? true : undefined;
    const pluginCapacityCuts = separated.pluginCapacityCuts || undefined;
    const added = { capacityCuts: capacityCuts.length, pluginCapacityCuts, cuts, ngGrowth, steered };
    monitor.emit({ type: 'separation', round: round.number, removed, ...added });
    if (cuts.length > 0) progress.robustFirst = false;
    if (cutting && !node.routes) markWayBack(run, node, round.number);
    addSeparated(run, node, lp, separated);
    endRound(run, node, thrift);
    if (thrift) this.rough.begin(round, { forecast, steered: thrift.steered, strong });
    else if (cutting && node.routes && !isPlain(run, node)) this.rough.beginEnumerated(round);
    return true;
  }
}
