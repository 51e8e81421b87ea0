export const DEFINITIONS = {
  points: 'The partitions of the rows into routes. Their convex hull is the polytope CSPP(n).',
  facets: 'The strongest valid inequalities of the polytope, leaving out those that only say λ ≥ 0.',
  rankOneFacets: 'The facets that one rounding gives: multiply the rows, add them up, and round down.',
  fractionalPoints: 'The fractional vertices that are left when all facets of rank 1 are added to the relaxation.',
  orbits: 'An orbit holds the facets that differ only by the order of the rows. One of rank 1 is a family of cuts.',
  multipliers: 'What each row is multiplied by before rounding down, with the smallest denominator that works.',
  inequality: 'λ13 is the weight of the routes that visit rows 1 and 3 and no other row of the base set.',
  rank: 'How many rounds of rounding it takes to derive the facet. Only rank 1 can be priced as an lm-R1C.',
  size: 'The number of facets in the orbit.',
  rhs: 'The right-hand side. For multipliers, their sum rounded down.',
  states: 'How many values the state of one cut can take in a label: the denominator. Fewer let more labels dominate.',
  list: 'The smallest built-in cut list that has this family.',
  inUse: 'Whether Solve separates this family, by the setting cutscope.solver.cuts.',
  compare: 'Compares 3SRCs, and the nine families, with and without this one. Enter on a row does the same.',
  dimension:
    'The dimension of the face on which the cut is tight. For a facet it is one less than that of the polytope.',
  facet: 'Whether the cut is a facet, so that no other cuts on its rows imply it.',
  violation: 'The most by which a fractional partition of the rows can violate the cut.',
  dominatedBy: 'A known family whose cuts, placed on these rows in every way, imply this cut.',
  closure:
    'One vertex of each orbit that the rank-1 facets leave. A MIP looks for the rank-1 cut that it violates most.',
};
