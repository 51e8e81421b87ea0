import type { RunHeader } from '../../src/runs/header';

export interface Metric {
  label: string;
  definition: string;
}

const metric = (label: string, definition: string): Metric => ({ label, definition });

/** Every figure of the dashboard, defined once. */
export const METRICS = {
  lowerBound: metric(
    'Lower bound',
    'Proven: no solution costs less. Rounded up only when all costs are whole numbers; further decimals are cut off.',
  ),
  bestByThen: metric('Best by then', 'The cheapest solution known where this chart ends. A cheaper one came later.'),
  bestSolution: metric(
    'Best solution',
    'The cost of the cheapest solution so far, which has passed an independent check.',
  ),
  gap: metric('Gap', '100 × (best solution − lower bound) / best solution, rounded up.'),
  rootGap: metric(
    'Root gap',
    "The gap of the root's final bound. Arc fixing and enumeration lift that bound, so a root-only run, which has neither, leaves a wider gap. Compare's root gaps are those of root-only runs.",
  ),
  time: metric('Time', 'Wall time since the run began, pauses aside.'),

  round: metric(
    'Round',
    'Column generation run to convergence with one set of cuts. Rounds count from 0 through the root and then the tree.',
  ),
  pluginCuts: metric("The plug-in's", 'Active rank-1 cuts that the plug-in found, and the built-in search did not.'),
  proposer: metric('Proposed by', 'A candidate that both had counts as built-in.'),
  rootBound: metric('Root bound', 'The proven LP bound at the root after each round. Each dot is a round.'),
  finalRootBound: metric('Final root', 'The best bound that the root proved, in any round or between two.'),
  parent: metric('Parent', 'The run that this one was continued from. On the time axis the two meet where they part.'),
  nodeBound: metric('Bound', 'Proven for this node of the search, and not rounded up.'),
  roundGap: metric(
    'Gap to best',
    "100 × (best solution − this round's bound) / best solution, with the best solution of the whole run.",
  ),
  lpValue: metric(
    'LP value',
    'The value of the restricted LP during column generation. It is not a bound until pricing finds no more routes.',
  ),
  activeCuts: metric(
    'Active rank-1 cuts',
    'Limited-memory rank-1 cuts (lm-R1Cs) with a positive dual. Only these weigh on pricing.',
  ),
  rankOneCuts: metric('Rank-1 cuts', 'Active rank-1 cuts, of all those in the LP.'),
  capacityCuts: metric('Capacity cuts', 'Rounded capacity cuts in the LP. They are robust: pricing gets no harder.'),
  ngSize: metric(
    'Mean ng-set',
    'The mean number of customers that each customer remembers in order to forbid cycles, itself included.',
  ),
  separation: metric(
    'Separation',
    'What changed after this round: cuts added, memories grown, slack rank-1 cuts removed, members added to ng-sets.',
  ),
  memory: metric(
    'Memory sizes',
    'How many customers each active cut remembers, its base set included. With arc memory, how many edges.',
  ),

  labelling: metric(
    'Labelling',
    'The last exact pricing call of each round. Until there are two rounds, that of every iteration. A label is a partial route.',
  ),
  otherCalls: metric(
    'Other calls',
    'The first of these figures for the iterations on the way, heuristic ones included.',
  ),
  made: metric('Made', 'Labels created in the call.'),
  dominated: metric('Dominated', 'Labels dropped because another is at least as good however the route goes on.'),
  kept: metric('Kept', 'Labels that no other dominates. Rank-1 cuts make pricing harder by raising this number.'),
  checks: metric('Dominance checks', 'Comparisons of two labels in the call.'),
  bucket: metric('Largest bucket', 'The most labels kept at one customer within one interval of load.'),
  callTime: metric('Time per call', 'Wall time of the labelling call.'),

  effect: metric(
    'Against the parent',
    'What the changes did. A difference counts only if it exceeds what a run continued with no change shows by chance.',
  ),
  atParting: metric(
    'In the round',
    "The parent's LP of that round, converged again with the changes. Where only cuts changed, these are the figures and the noise of the inspector's what-if.",
  ),
  atSameBounds: metric(
    'At the same bounds',
    'Labels and checks of an exact call at equal bounds, as a mean over those that both roots climbed by labelling, and the time to the highest of them.',
  ),
  atEnd: metric('At the end', 'Both runs have finished the same task.'),
  timeSinceParting: metric(
    'Time',
    'Wall time since the round where the runs part. A busy machine slows a run too, so a change counts only if the labels, checks or pivots since then halved or doubled with it.',
  ),

  split: metric(
    'Where the time went',
    'Seconds since the run began, by activity. Enumeration includes arc fixing. The heuristic can run beside the root, so the sum can exceed the wall time.',
  ),
  columnGeneration: metric('Column generation', 'Each iteration solves the LP, prices, and adds routes.'),
  lpColumns: metric('In the LP', 'Routes that are columns of the LP.'),
  poolColumns: metric(
    'In the pool',
    'Idle routes kept outside the LP, which return when their reduced cost is negative.',
  ),
  smoothingWeight: metric('Smoothing weight', 'The share of earlier duals in those that are priced, from 0 to 1.'),
  asides: metric(
    'Extra',
    'Those of the calls that were no iteration: they missed, were given up as too dear, probed a branch or gave an early bound.',
  ),
  stages: metric(
    'Stage',
    'Cheapest first. Pool: a scan of idle routes. Quick, sparse and wide: heuristic labelling. Exact: full labelling. Inspection: a scan of enumerated routes. Only the last two give a bound.',
  ),

  heuristic: metric('Heuristic', 'Ruin and recreate, which finds solutions but proves nothing.'),
  diving: metric(
    'Diving',
    "Looks for solutions among a node's cheapest routes, by fixing the LP's fullest route again and again. It proves nothing.",
  ),
  edgeSearch: metric(
    'Edge search',
    'Where routes are very long, branch-and-cut on the edges alone is tried before the root.',
  ),
  smoothing: metric('Dual smoothing', 'Pricing at a mix of the current and earlier duals, which damps their swings.'),
  completionBounds: metric(
    'Completion bounds',
    'Extensions and joins skipped because no way to finish the route is cheap enough.',
  ),
  blameSteering: metric(
    'Steering by blame',
    "Where labelling is dear, a cut's blame is foretold from the last call's labels, and cuts are chosen by violation per unit of it.",
  ),
  roughRounds: metric(
    'Rough rounds',
    'Cuts added between two rounds, without exact pricing. They prove no bound, so the charts skip them.',
  ),
  columnPool: metric('Column pool', 'Keeps the LP small by moving idle routes out of it.'),
  tailingOff: metric('Tailing-off', 'Cutting ends at a node once rounds no longer move its bound.'),
  rollback: metric('Rollback', "Pricing exploded after a round's separation, so cuts were dropped or shrunk back."),
  fixing: metric('Arc fixing', 'Removes arcs whose reduced cost shows that no better solution uses them.'),
  enumeration: metric(
    'Enumeration',
    'Lists every route that a better solution could use. Pricing is then a scan of that list.',
  ),
  mip: metric('MIP finish', "Hands a node's enumerated routes to the MIP solver."),
  strongBranching: metric(
    'Strong branching',
    'Compares candidates in phases, each more exact and on fewer of them. The figures are the candidates in each phase.',
  ),
  rung: metric(
    'Rung',
    'The ladder option has the root converge with several lists of cuts in turn. Each list is a rung, and ends at this line.',
  ),

  tree: metric(
    'Search tree',
    'Each node hangs at the height of its bound. It is pruned once that bound leaves no room for a better solution.',
  ),
  nodes: metric('Nodes', 'Nodes created, the root included.'),
  openNodes: metric('Open', 'Nodes not yet closed or branched on, the one being solved included.'),
  estimate: metric(
    'Estimate',
    'What is left of the tree if no better solution is found, on as many cores as now. It assumes that nodes go on raising their bounds as the latest did. On small recorded trees the range held the truth about four times in five; it is no guarantee.',
  ),
  depth: metric('Depth', 'The most branching decisions between the root and a node.'),
  decision: metric(
    'Decision',
    'What the node adds to its parent. x(i, j) is the flow over an edge, with 0 for the depot; in{…} is the number of times routes enter a set of customers; routes is the number of routes; cost is a trial cutoff.',
  ),
  branchValue: metric('Branched at', 'The fractional value, in the LP of this node, of the flow that it branched on.'),
  estimates: metric(
    'Estimated children',
    "Strong branching's estimates of the bounds of the two children. They are not proven.",
  ),
  cuttingEnded: metric('Cutting ended', 'Why no more cuts were added at a node that was still open.'),
  arcsLeft: metric(
    'Arcs left',
    'Arcs that remain after fixing by reduced cost. A node inherits the fixing of its parent.',
  ),
  routesLeft: metric(
    'Routes left',
    'Enumerated routes that a better solution could still use at a node. The list shrinks as the gap closes.',
  ),

  routeValue: metric('Value', "The route's value λ in the LP solution of the selected round."),
  routeLoad: metric('Load', 'The demand that the route serves.'),
  routeCost: metric(
    'Cost',
    "The length of the route under the distances of this run, at its vehicle's unit and fixed cost.",
  ),

  flow: metric('LP flow', "How much the selected round's LP solution uses each edge. More flow draws it wider."),
  fractionalEdge: metric(
    'Fractional edge',
    "An edge whose flow in the round's LP solution is not a whole number. More flow draws it wider.",
  ),
} as const;

const UNCHECKED = 'as the solver reports it. CutScope has not checked it.';

/** In a trace, no bound is ours. */
export const TRACE_METRICS: Record<keyof typeof METRICS, Metric> = {
  ...METRICS,
  lowerBound: metric('Their bound', `The best bound on the whole problem, ${UNCHECKED}`),
  gap: metric('Their gap', '100 × (best solution − their bound) / best solution, rounded up.'),
  time: metric('Their time', 'The latest time in the trace.'),
  rootBound: metric('Their root bound', `The bound at the root after each round, ${UNCHECKED}`),
  finalRootBound: metric('Their final root', `The best bound of the root's rounds, ${UNCHECKED}`),
  nodeBound: metric('Their bound', `The bound on this node of the search, ${UNCHECKED}`),
  roundGap: metric('Their gap', METRICS.roundGap.definition),
  split: metric(
    METRICS.split.label,
    'The seconds that the solver has reported, summed by activity. It may have others.',
  ),
  tree: metric(METRICS.tree.label, `Each node hangs at the height of its bound, ${UNCHECKED}`),
};

export function metricsFor({ trace }: RunHeader): typeof TRACE_METRICS {
  return trace ? TRACE_METRICS : METRICS;
}

/** A metric as the heading of a card or a column. */
export function titled({ label, definition }: Metric): { title: string; definition: string } {
  return { title: label, definition };
}
