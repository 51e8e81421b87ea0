import { prepareCholesky } from './cholesky';
import { isAdrift, startAtGuesses } from './drift';
import { shouldStop } from './host';
import { weigh } from './metric';
import { Status } from './progress';
import { castShadows, findDuals, moveShadows, pointAt, readShadows, startAtBasis } from './splitting';
import { rowCount, variableAt, variableCount } from './variables';

// The numbers here are fitted to the work of whole solves, crossover included, on masters of 400 to 1,150 rows.

const MOST_STAGES = 8;
/** The first D is only a guess from the old basis. */
const FIRST_STEPS = 15;
const STEPS = 45;
/** A rough solve ends with the second stage, and needs no first if it follows another. */
const ROUGH_STAGES = 2;
const ROUGH_STEPS = 30;
/** Pivots are the cheaper way once the last few steps have seen fewer changes of side than this, for each row. */
const LAST_STEPS = 4;
const SETTLED = 0.025;

/** Brings the points and the reduced costs near an optimum, in stages that each have a sharper D than the last. */
export function approach(roughly: bool): Status {
  if (isAdrift) startAtGuesses();
  else startAtBasis();
  prepareCholesky();
  const stages = roughly ? ROUGH_STAGES : MOST_STAGES;
  for (let stage = <i32>isAdrift; stage < stages; stage++) {
    if (shouldStop()) return Status.Interrupted;
    weigh(shrunk(0.5, 2.0 / 3, stage), shrunk(0.2, 0.7, stage), shrunk(0.1, 0.5, stage));
    if (takeSteps(stage === 0 ? FIRST_STEPS : roughly ? ROUGH_STEPS : STEPS) < SETTLED * rowCount) break;
  }
  for (let index = 0; index < variableCount; index++) variableAt(index).reducedCost = pointAt(index).reducedCost;
  return Status.Undecided;
}

/** Returns the changes of side in the last few. */
function takeSteps(steps: i32): i32 {
  let changes = 0;
  castShadows();
  for (; steps > 0; steps--) {
    findDuals();
    const changed = moveShadows();
    if (steps <= LAST_STEPS) changes += changed;
  }
  readShadows();
  return changes;
}

function shrunk(size: f64, share: f64, times: i32): f64 {
  for (; times > 0; times--) size *= share;
  return size;
}
