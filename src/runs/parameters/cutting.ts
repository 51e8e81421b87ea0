import { real, whole } from './parameter';

export const CUTTING = {
  capacityCuts: whole(40, 1, 1000, 'Capacity cuts a round.'),
  capacityPasses: whole(2, 1, 100, 'Passes of the search for capacity cuts over all starting points.'),
  earlyRounds: whole(
    12,
    0,
    100,
    'Rounds of capacity cuts on heuristic pricing alone, before an exact bound is paid for.',
  ),
  earlyCuts: whole(4, 1, 1000, 'The cuts that each early round must find.'),
  walks: whole(3, 1, 1000, 'Walks a customer of the search for base sets.'),
  cutShare: real(0.6, 0.01, 10, 'Rank-1 cuts a round, for each customer.'),
  cutsPerCustomer: whole(6, 1, 100, "How many of a round's rank-1 cuts one customer may be in, so that they spread."),
  leastViolation: real(0.02, 0.001, 1, 'A less violated rank-1 cut moves the bound by less than its row costs.'),
  rowCost: real(10, 0.01, 1000, "What a cut's row costs, in members of its memory, when cuts are ranked."),
  retiredCuts: whole(
    10,
    0,
    1000,
    'Cuts a customer that are tried again after they left the LP, which is cheaper than finding them.',
  ),
  rootCapacityPasses: whole(12, 1, 100, 'capacityPasses of a root-only run, whose bound goes into a table.'),
  rootWalks: whole(
    100,
    1,
    10_000,
    'walks of a root-only run. From 250 customers on it makes twice as many, for fewer cuts.',
  ),
  rootTailingRounds: whole(3, 1, 1000, 'Cutting at the root ends after so many weak rounds.'),
  rootTailingShare: real(0.02, 0, 1, 'A round at the root is weak if it closes less than this share of the gap.'),
  treeTailingRounds: whole(
    2,
    1,
    1000,
    'Weak rounds that end cutting in the tree and after enumeration, where branching is cheap.',
  ),
  treeTailingShare: real(
    0.05,
    0,
    1,
    'A round in the tree or after enumeration is weak if it closes less than this share of the gap.',
  ),
  hardEffort: real(0.5, 0.001, 1e4, 'The effort of an exact call at which cutting ends.'),
  explodedEffort: real(2, 0.001, 1e4, 'The effort at which an exact call is given up, and the round rolled back.'),
  blameShare: real(0.5, 0.01, 1, 'Rollback by blame drops the cuts that hold this share of all blame.'),
  blameTries: whole(3, 0, 100, 'Rollback by blame acts at most so many times at a node.'),
};
