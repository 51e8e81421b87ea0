import type { Problem } from '../problem/instance';
import type { CutStory, LabelTotals, Witness } from '../runs/diagnosis';
import type { VertexLabels } from '../solver/pricing/keptLabels';
import type { PenalisedCut } from '../solver/pricing/pricingProblem';
import { blameAtCustomer, type BlamedPair } from './blame';
import { Repricing, type RecordedRound, type Workbench } from './repricing';

const WITNESSES_PER_CUT = 4;

export interface CutBlame extends Pick<CutStory, 'places' | 'witnesses'> {
  id: number;
  blame: number;
}

export interface RoundAnalysis {
  labels: LabelTotals;
  /** The active cuts, in the round's order. A label may be blamed on several, so blames can add up to more than `blamed`. */
  cuts: CutBlame[];
}

/** Repeats a round's last exact pricing call, and finds out which cuts its labels were kept for. */
export function analyseRound(problem: Problem, recorded: RecordedRound, workbench: Workbench): RoundAnalysis {
  const repricing = new Repricing(problem, recorded, workbench);
  const { cuts, network } = repricing.problem;
  const withoutPenalties = repricing.price(repricing.activeCuts).labels;
  const kept = repricing.price().labels;
  const labels = { kept, recorded: recorded.round.labelling?.kept ?? kept, withoutPenalties, blamed: 0, joint: 0 };

  const found = cuts.map((): { customer: number; blame: number; pair: BlamedPair }[] => []);
  const labelsAt = repricing.keptLabels();
  labelsAt.forEach((here, customer) => {
    const penalties = Float64Array.from(here.cuts, (position) => cuts[position].penalty);
    const counted = blameAtCustomer(here, penalties, network.maxLength < Infinity, repricing.checkpoint);
    labels.blamed += counted.blamed;
    labels.joint += counted.joint;
    counted.clearestPairs.forEach((pair, lane) => {
      if (pair) found[here.cuts[lane]].push({ customer, blame: counted.blame[lane], pair });
    });
  });

  const blameOf = ({ cut }: PenalisedCut, position: number): CutBlame => {
    const places = found[position].sort((a, b) => b.blame - a.blame);
    return {
      id: cut.id,
      blame: places.reduce((sum, { blame }) => sum + blame, 0),
      places: places.map(({ customer, blame }) => ({ customer, blame })),
      witnesses: places
        .slice(0, WITNESSES_PER_CUT)
        .map(({ customer, pair }) => ({ customer, ...describePair(labelsAt[customer], pair, cuts, cut.id, problem) }))
        .sort((a, b) => a.charges.length - b.charges.length),
    };
  };
  return { labels, cuts: cuts.map(blameOf) };
}

function describePair(
  labels: VertexLabels,
  pair: BlamedPair,
  cuts: PenalisedCut[],
  blamedId: number,
  { instance }: Problem,
): Omit<Witness, 'customer'> {
  const { neighbours, states } = labels;
  const state = (label: number, lane: number): number =>
    states[label * (neighbours.length + labels.cuts.length) + neighbours.length + lane];
  const partialRoute = (label: number): Witness['kept'] => ({
    path: labels.path(label),
    cost: labels.costs[label],
    // The labels' own loads may be counts of visits.
    load: labels.path(label).reduce((load, customer) => load + instance.demands[customer], 0),
  });
  const charges = labels.cuts
    .map((position, lane) => ({
      cut: cuts[position].cut.id,
      dual: cuts[position].penalty,
      denominator: cuts[position].cut.denominator,
      cheaperState: state(pair.cheaper, lane),
      keptState: state(pair.kept, lane),
    }))
    .filter(({ cheaperState, keptState }) => cheaperState > keptState)
    .sort((a, b) => Number(b.cut === blamedId) - Number(a.cut === blamedId));
  return { cheaper: partialRoute(pair.cheaper), kept: partialRoute(pair.kept), charges };
}
