// What a plug-in sees. Users get this file as it is, so it imports nothing, and its comments are their manual.

/**
 * Every hook is optional and synchronous. `builtIn()` gives what CutScope would have returned. A plug-in only proposes: the
 * solver computes right-hand sides, coefficients and both children, so no mistake in a hook can make a claim false.
 */
export interface Plugin {
  /** Finds cuts, also under `cuts: none`. Those that the LP does not violate are passed over. */
  separate?(lp: Lp, builtIn: () => Separated[]): Separated[];
  /** Gives a violated rank-1 cut its memory. Not called once routes are enumerated, when memory costs nothing. */
  memory?(cut: ViolatedCut, lp: Lp, builtIn: () => Memory): Memory;
  /** Which of the violated rank-1 cuts enter the LP. */
  select?(cuts: OfferedCut[], lp: Lp, builtIn: () => OfferedCut[]): RankOne[];
  /**
   * Candidates for strong branching, the most promising first. Those with a whole flow are passed over. If none is left,
   * the built-in ones are used.
   */
  branch?(lp: Lp, builtIn: () => Branching[]): Branching[];
}

/** One solution of the master LP. Customers are 1 to `customers`, and the depot is 0. All of it is the hook's own copy. */
export interface Lp {
  customers: number;
  instance: LpInstance;
  /**
   * The routes with a positive value. One may visit a customer twice. With several vehicle types, each names its own. Between
   * two rounds, a large LP is solved only roughly, and its rows then hold only nearly.
   */
  routes: { customers: number[]; value: number; vehicleType?: number }[];
  /** Their flows. The smaller end comes first, unless the instance is directed. */
  edges: { edge: [number, number]; value: number }[];
  /** The objective. */
  value: number;
  /** By customer. Entry 0 is the dual of the number of routes. */
  duals: number[];
  /** The rank-1 cuts of this LP. One is active if its dual, the penalty for each unit of α, is above 0. */
  cuts: (RankOne & { memory: Memory; dual: number })[];
  capacityCuts: { customers: number[]; vehicles: number; dual: number }[];
  node: {
    /** The root is 0. */
    id: number;
    depth: number;
    /** Proven; -Infinity before the first exact pricing. */
    bound: number;
    /** From `value` up to what would close the node; Infinity without an upper bound. */
    gap: number;
    /** All routes that a better solution can use are listed. */
    enumerated: boolean;
  };
  /** False where only capacity cuts are taken: before the first bound, and on whole flows once cutting has ended. */
  takesRankOne: boolean;
  /** Uniform in [0, 1), and the same in every run with this seed. */
  random(): number;
  /** The coefficient of a route. Here and below, a cut without a memory has full memory. */
  alpha(cut: RankOne & { memory?: Memory }, route: readonly number[]): number;
  /** Σ α × value − ⌊Σ multipliers⌋. */
  violation(cut: RankOne & { memory?: Memory }): number;
  /** The foretold blame: the share of pairs of labels that the cut would tell apart. 0 where there are no labels. */
  blame(cut: RankOne & { memory?: Memory }): number;
  /** Writes a line to the run's log. */
  log(text: string): void;
  /** Adds a point to the dashboard's chart of this name. */
  chart(name: string, value: number): void;
}

export interface LpInstance {
  name: string;
  /** Both are whole: a file's fractions are scaled up. */
  capacity: number;
  demands: number[];
  /** By vertex, where the file has them. */
  coordinates: number[][] | null;
  timeWindows: [open: number, close: number][] | null;
  /** Only if there are several. `capacity` is then the largest. */
  vehicleTypes?: { capacity: number; fixedCost: number; unitCost: number; least: number; most: number | null }[];
  /** A route and its reverse differ. */
  directed: boolean;
  /** What the arc costs, with any unit and fixed cost; of several vehicle types, the least. */
  distance(from: number, to: number): number;
}

/** Up to 8 customers, each with the multiplier numerator / denominator. That is below 1, and the denominator at most 127. */
export interface RankOne {
  baseSet: number[];
  numerators: number[];
  denominator: number;
}

/** A rank-1 cut, or a set for a rounded capacity cut. */
export type Separated = RankOne | { customers: number[] };

/** A node memory gains the base set, and any memory what the cut has in the LP already. */
export type Memory =
  { kind: 'node'; customers: number[] } | { kind: 'arc'; edges: [number, number][] } | { kind: 'full' };

export interface ViolatedCut extends RankOne {
  /** With full memory; for an offered cut, with its own. */
  violation: number;
  /** Its memory in the LP, if it is there. */
  earlier: Memory | null;
}

export interface OfferedCut extends ViolatedCut {
  memory: Memory;
  /** As `lp.blame`. */
  blame: number;
  /** What the built-in rule ranks by: its gain over its cost. */
  worth: number;
}

/**
 * The flow on an edge, or how often routes enter a set. For all customers, that is the number of routes. `weights` says, for
 * each of several vehicle types, what an entry counts for: from 0 to 64.
 */
export type Branching = { edge: [number, number] } | { customers: number[]; weights?: number[] };
