import { isFractional, type EdgeFlow } from '../cuts/support';
import { flowConstraint } from '../master/rows';
import type { MasterState } from '../master/state';
import type { Context } from '../search/context';
import { looseEdges } from '../search/decisions';
import { edgeCandidate, setCandidates, type Candidate, type Pair } from './candidates';
import { spanningClusters } from './clusters';

export interface Rated extends Candidate {
  /** How far each child's bound is expected to rise. */
  gains: Pair<number>;
}

export interface Probed {
  /** Best first. */
  candidates: Rated[];
  /** The LP that the children start from, and its value. */
  lp: MasterState;
  value: number;
  /** Turns a child's estimated bound into its gain. */
  gainOf(bound: number): number;
}

/** By candidate: mean gains per unit of change in flow, from earlier nodes. */
export type BranchingHistory = Map<string, { perUnit: Pair<number>; trials: number }>;

/** The first phase of strong branching: a shortlist of candidates, each tried with a few pivots of the LP alone. */
export class Prober {
  private sets?: number[][];

  constructor(
    private readonly context: Pick<Context, 'network' | 'master' | 'bounds' | 'parameters'>,
    private readonly history: BranchingHistory = new Map(),
  ) {}

  /** Whole flows must have a loose edge. */
  probe(flows: readonly EdgeFlow[], count: number): Probed {
    const { network, master, bounds, parameters } = this.context;
    const { value } = master.solve();
    const lp = master.save();
    const gap = Math.max(bounds.pruningLevel - value, 1e-6);
    const gainOf = (bound: number): number =>
      Math.min(Math.max(bound - value, 1e-4 * Math.min(gap, network.costUnit)), gap);
    const candidates = this.shortlist(flows, count);
    if (candidates.length > 1) {
      const rows = candidates.flatMap(({ decisions }) => decisions.map((row) => flowConstraint(row, network.size)));
      const gains = master.probeEach(rows, lp.basis!, parameters.probePivots, bounds.pruningLevel).map(gainOf);
      candidates.forEach((candidate, at) => {
        candidate.gains = [gains[2 * at], gains[2 * at + 1]];
        this.remember(candidate);
      });
    }
    return { candidates: best(candidates, count), lp, value, gainOf };
  }

  private shortlist(flows: readonly EdgeFlow[], count: number): Rated[] {
    const { network, master, parameters } = this.context;
    const edges = flows.filter(({ flow }) => isFractional(flow)).map((edge) => edgeCandidate(network, edge));
    if (edges.length === 0) {
      // The duals have too few digits to prove these flows optimal. The dearest edge is likely the cause.
      const loose = looseEdges(flows, master.rows).map((edge) => edgeCandidate(network, edge));
      return [{ ...loose.reduce((most, edge) => (edge.guess > most.guess ? edge : most)), gains: [0, 0] }];
    }
    this.sets ??= [[...network.demands.keys()].slice(1), ...spanningClusters(network)];
    const sets = this.promising(setCandidates(network.size, this.sets, flows), Math.floor(parameters.setShare * count));
    return [...sets, ...this.promising(edges, count - sets.length)];
  }

  /** Half by their history, and the rest by their guess and a flow near one half. */
  private promising(candidates: Candidate[], count: number): Rated[] {
    const rated = candidates.map((candidate): Rated => {
      const { key, guess, flow } = candidate;
      const [down, up] = this.history.get(key)?.perUnit ?? [guess, guess];
      return { ...candidate, gains: [down * (flow % 1), up * (1 - (flow % 1))] };
    });
    const known = rated.filter(({ key }) => this.history.has(key));
    const unknown = rated.filter(({ key }) => !this.history.has(key));
    const proven = best(known, Math.max(Math.floor(count / 2), count - unknown.length));
    return [...proven, ...best(unknown, count - proven.length)];
  }

  private remember({ key, flow, gains }: Rated): void {
    const { perUnit, trials } = this.history.get(key) ?? { perUnit: [0, 0], trials: 0 };
    const mean = (side: number, change: number): number =>
      (perUnit[side] * trials + gains[side] / change) / (trials + 1);
    this.history.set(key, { perUnit: [mean(0, flow % 1), mean(1, 1 - (flow % 1))], trials: trials + 1 });
  }
}

/** By the product of the gains, which favours a balanced tree. */
export function best(candidates: Rated[], count: number): Rated[] {
  return candidates.toSorted((a, b) => b.gains[0] * b.gains[1] - a.gains[0] * a.gains[1]).slice(0, count);
}
