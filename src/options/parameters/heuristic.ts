import { real, whole } from './parameter';

export const HEURISTIC = {
  openingEffort: real(0.6, 0.01, 100, 'The first search up to 100 customers, in about seconds at that size.'),
  mostOpeningEffort: real(
    3,
    0.01,
    100,
    'What the first search grows to with the size, as a poor first solution makes a long proof far longer.',
  ),
  searchShareOfOpening: real(0.3, 0.01, 10, "A later search gets this share of the first one's work."),
  searchShareOfProof: real(0.25, 0, 10, "A later search gets at least this share of the proof's work so far."),
  searchPatience: whole(3, 1, 100, 'After so many searches in a row in vain, the next waits.'),
  searchPause: real(2.5, 1, 100, "A waiting search starts once the proof's work has grown by this factor."),
  searchTimeShare: real(
    0.15,
    0.01,
    1,
    'The most of a time limit that one search is planned to take, so that there is a bound.',
  ),
  members: whole(8, 1, 100, 'The population, at 100 customers and an effort of 1.'),
  hot: real(0.5, 0.001, 10, 'The temperature, in mean legs, from which a founder cools.'),
  warm: real(0.12, 0.001, 10, "The first temperature of a child, which must keep its parents' routes."),
  mild: real(0.04, 0.001, 10, 'The first temperature of a rounded LP solution.'),
  cold: real(0.02, 0.001, 10, 'The temperature at which every cooling ends.'),
};
