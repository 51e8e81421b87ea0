import type { Problem, Route, Solution } from '../../problem/instance';
import { nominalSeconds, runHeuristic, type HeuristicResult, type HeuristicSettings } from '../heuristic/heuristic';
import type { WeightedRoute } from '../heuristic/packing';
import type { Run } from '../node/run';

/** Up to so many customers a proof is the usual end of a run. */
const USUAL_PROOF = 200;
/** The proof's counted work in the time of one nominal second of the heuristic. */
const EFFORT_PER_SECOND = 0.5;

/** Starts the heuristic on another thread. */
export type StartHeuristic = (problem: Problem, settings: HeuristicSettings) => PendingHeuristic;

export interface PendingHeuristic {
  /** Waits for the search to end, or until `shouldStop`, and gives its best solution. Called once. */
  result(shouldStop: () => boolean): Solution | null;
}

export interface PrimalState {
  searches: number;
  /** Where the proof would be if it had had the last search's time. */
  dueAtEffort: number;
  startedAtEffort: number;
  inVain: number;
  /** The search whose result has not been taken. A resumed run makes it again. */
  underWay: Pick<HeuristicSettings, 'effort' | 'support' | 'start'> | null;
}

/**
 * When the heuristic runs. The opening search goes on beside the first round. A later one is waited for, as a better solution
 * helps most at once. Results are taken at fixed points of the proof, so the run is the same on any number of threads.
 */
export class Primal {
  private pending: PendingHeuristic | null = null;
  /** The proof's work in the time of a search at effort 1. */
  private readonly unit: number;
  private readonly opening: number;
  private readonly duty: number;

  constructor(
    private readonly run: Run,
    readonly state: PrimalState,
    private readonly startHeuristic?: StartHeuristic,
  ) {
    const customers = run.network.size - 1;
    this.unit = EFFORT_PER_SECOND * nominalSeconds(customers);
    // The larger the instance, the likelier it is that the solution is all that the user will get.
    const growth = Math.max(1, (customers / USUAL_PROOF) ** 3);
    const { searchDuty, openingEffort, mostOpeningEffort } = run.parameters;
    this.duty = Math.min(1, searchDuty * growth);
    this.opening = Math.min(mostOpeningEffort, (openingEffort * growth ** 2) / Math.max(1, nominalSeconds(customers)));
  }

  /** Returns routes for the first LP. */
  open(initial?: Route[]): Route[] {
    const { policy, parameters, bounds, monitor, task } = this.run;
    const effort = policy.firstSearch;
    if (effort > 0) monitor.emit({ type: 'phase', phase: 'heuristic' });
    this.charge(effort);
    const first = this.runHere({ seed: policy.seed, effort, start: initial, parameters });
    if (effort > 0 && first.best) bounds.offer(first.best.routes, 'heuristic');
    if (policy.searches && task.saved?.opened) this.state.searches++;
    else if (policy.searches) this.start(this.opening);
    return [...(initial ?? []), ...first.routes];
  }

  /** In place of `open`, for a run that goes on from a checkpoint. */
  resume(): void {
    if (!this.run.policy.searches) return;
    if (this.state.underWay) this.launch();
    else if (this.state.searches === 0) this.start(this.opening);
  }

  /** Called after each round: takes the opening's result, and searches from this LP's solution if that is due. */
  keepPace(support: WeightedRoute[]): void {
    const { monitor, policy, parameters } = this.run;
    if (!policy.searches) return;
    this.collect();
    monitor.poll();
    const { effort } = monitor.ledger;
    const { startedAtEffort, dueAtEffort, inVain } = this.state;
    if (effort < startedAtEffort + (dueAtEffort - startedAtEffort) / this.duty) return;
    if (inVain >= parameters.searchPatience && effort < parameters.searchPause * startedAtEffort) return;
    const least = parameters.searchShareOfOpening * this.opening;
    this.start(Math.max(least, (parameters.searchShareOfProof * effort) / this.unit), support);
    this.collect();
  }

  /** A large instance's rounds take so long that the opening's result must not wait for their end to be shown. */
  collectIfOverdue(): void {
    if (this.run.monitor.ledger.effort > this.state.dueAtEffort + this.opening * this.unit) this.collect();
  }

  /** Takes what the running search has, waiting for it unless the run is ending. */
  collect(): void {
    const { pending } = this;
    const { bounds } = this.run;
    if (!pending) return;
    this.pending = this.state.underWay = null;
    const best = this.waitFor(() => pending.result(this.impatience()));
    const before = bounds.best;
    if (best) bounds.offer(best.routes, 'heuristic');
    this.state.inVain = bounds.best === before ? this.state.inVain + 1 : 0;
  }

  /** The proof is complete, so a running search can find nothing. */
  abandon(): void {
    this.pending?.result(() => true);
    this.pending = null;
  }

  private start(wanted: number, support?: WeightedRoute[]): void {
    const { policy, parameters, monitor, bounds } = this.run;
    const effort = Math.min(
      wanted,
      (parameters.searchTimeShare * (policy.timeLimit ?? Infinity) * EFFORT_PER_SECOND) / this.unit,
    );
    this.state.searches++;
    this.state.underWay = { effort, support, start: support && bounds.best?.routes };
    this.state.startedAtEffort = monitor.ledger.effort;
    this.state.dueAtEffort = support ? monitor.ledger.effort + effort * this.unit : 0;
    this.launch();
  }

  private launch(): void {
    const { policy, parameters, monitor } = this.run;
    const settings = { ...this.state.underWay!, seed: policy.seed + 7919 * this.state.searches, parameters };
    this.charge(settings.effort);
    this.pending = settings.support ? this.inHalves(settings) : this.runBeside(settings);
    monitor.poll();
  }

  /** Two searches of half the work, so that two threads can share it. */
  private inHalves(settings: HeuristicSettings): PendingHeuristic {
    const half = { ...settings, effort: settings.effort / 2 };
    const beside = this.runBeside(half);
    const { best } = this.runHere({ ...half, seed: half.seed + 1 });
    return {
      result(shouldStop) {
        const other = beside.result(shouldStop);
        return other && other.cost < (best?.cost ?? Infinity) ? other : best;
      },
    };
  }

  private runBeside(settings: HeuristicSettings): PendingHeuristic {
    const { task, policy } = this.run;
    if (this.startHeuristic && policy.threads > 1) return this.startHeuristic(task.problem, settings);
    const { best } = this.runHere(settings);
    return { result: () => best };
  }

  /** As planned, wherever it runs. */
  private charge(effort: number): void {
    const { ledger } = this.run.monitor;
    ledger.during('heuristic', () => ledger.charge({ annealing: effort * nominalSeconds(this.run.network.size - 1) }));
  }

  private runHere(settings: HeuristicSettings): HeuristicResult {
    const { task, network } = this.run;
    const hooks = { shouldStop: this.impatience(), onImprovement: (): void => undefined };
    return this.waitFor(() => runHeuristic(task.problem, network.distances, settings, hooks));
  }

  /** On a slow or busy machine the planned share could still be all of the time. */
  private impatience(): () => boolean {
    const { monitor, policy, parameters } = this.run;
    const deadline = monitor.now() + 2 * parameters.searchTimeShare * (policy.timeLimit ?? Infinity);
    return () => monitor.isOverdue() || monitor.now() > deadline;
  }

  private waitFor<Result>(search: () => Result): Result {
    const { monitor } = this.run;
    monitor.emit({ type: 'waiting', waiting: true });
    const result = monitor.ledger.during('heuristic', search);
    monitor.emit({ type: 'waiting', waiting: false });
    return result;
  }
}
