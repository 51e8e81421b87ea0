import { real, whole } from './parameter';

export const HEURISTIC = {
  openingEffort: real(
    0.16,
    0.01,
    100,
    'The first search, in about seconds from 100 to 200 customers. The LP guides the later ones better.',
  ),
  mostOpeningEffort: real(
    3,
    0.01,
    100,
    'What the first search grows to on larger instances, which may never get a bound.',
  ),
  searchShareOfOpening: real(0.5, 0.01, 10, "A later search gets this share of the first one's work."),
  searchShareOfProof: real(0.12, 0, 10, "A later search gets at least this share of the proof's work so far."),
  searchPatience: whole(3, 1, 100, 'After so many searches in a row in vain, the next waits.'),
  searchPause: real(2.5, 1, 100, "A waiting search starts once the proof's work has grown by this factor."),
  searchTimeShare: real(
    0.15,
    0.01,
    1,
    'The most of a time limit that one search is planned to take, so that there is a bound.',
  ),
  searchDuty: real(
    0.2,
    0.01,
    1,
    "The heuristic's work as a share of the proof's. Past 200 customers it grows, up to 1.",
  ),
  divePaths: whole(40_000, 1, 1e7, 'The half routes from which the routes of a dive are made.'),
  diveShare: real(
    0.06,
    0,
    100,
    "A dive's effort, as a share of the run's so far. It gets three times that to find anything.",
  ),
  mostDiveEffort: real(10, 0, 1e4, 'The most that this effort grows to.'),
  divePause: real(
    1.5,
    0,
    1000,
    "The proof's work between two dives, as a multiple of the first one's. Each in vain multiplies it by searchPause.",
  ),
  diveGuidance: real(0.35, 0, 0.5, "What a dive adds to the LP's value of a route of the best solution."),
  diveJump: real(0.4, 0, 1, 'A dive takes back a step that closes more than this share of the gap.'),
  diveTailingShare: real(0.2, 0, 1, 'A step of a dive cuts until a round closes less than this share of the gap.'),
  members: whole(8, 1, 100, 'The population, at 100 customers and an effort of 1.'),
  hot: real(0.5, 0.001, 10, 'The temperature, in mean legs, from which a founder cools.'),
  warm: real(0.12, 0.001, 10, "The first temperature of a child, which must keep its parents' routes."),
  mild: real(0.04, 0.001, 10, 'The first temperature of a rounded LP solution.'),
  cold: real(0.02, 0.001, 10, 'The temperature at which every cooling ends.'),
};
