import { customerCount } from '../problem/instance';
import { memorySize, type Memory, type RankOneCut } from '../problem/rankOneCut';
import { boundLost, changeIn, type Measurement, type Outcome } from '../runs/diagnosis';
import type { CutEdits } from './roundLp';
import type { WhatIfs } from './whatIf';

/** Cuts that are tried: fewer where pricing is dear, so that all their calls keep about `labels` together. */
const CANDIDATES = { most: 24, least: 6, labels: 1.5e6 };
/** Each pass takes the changes that save this many times the checks per bound of dropping every cut. */
const PASSES = [Infinity, 10, 3];
/** Of the round's checks. A change that saves less is more likely luck than merit. */
const LEAST_SAVING = 0.005;

/** A change to one cut, and what it added to the changes before it when it was last tried. */
interface Move {
  cut: number;
  memory: Memory | null;
  saved: number;
  lost: number;
}

/**
 * Cuts to drop or shrink that save many checks for little bound. Cuts stand in for each other, so each change is
 * measured on top of those already taken. Every suggestion goes further than the one before, and beyond the noise.
 */
export function* suggest(
  whatIfs: WhatIfs,
  blames: ReadonlyMap<number, number>,
  onProgress: (step: string) => void = () => {},
): Generator<Outcome> {
  const { before } = whatIfs;
  const candidates = promisingCuts(whatIfs, blames, onProgress);
  if (candidates.length === 0) return;
  onProgress('Measuring the LP without cuts');
  const bare = whatIfs.trial(new Map(whatIfs.subject.recorded.round.cuts.map(({ id }) => [id, null])));
  const goingRate = Math.max(1, before.checks - bare.checks) / boundLost(before.bound, bare.bound);

  const movesByCut = candidates.map((cut) => movesOf(whatIfs, cut));
  let taken: { edits: CutEdits; after: Measurement } = { edits: new Map(), after: before };
  let suggested = before;
  for (const [pass, factor] of PASSES.entries()) {
    const worth = ({ saved, lost }: Move): number =>
      saved - LEAST_SAVING * before.checks - (lost > 0 ? factor * goingRate * lost : 0);
    const known = taken.edits;
    for (const [at, moves] of movesByCut.entries()) {
      if (taken.edits.has(moves[0].cut)) continue;
      onProgress(`Pass ${pass + 1} of ${PASSES.length}: trying cut ${at + 1} of ${movesByCut.length}`);
      const base = taken;
      let best = 0;
      for (const move of moves.filter((one) => worth(one) > 0)) {
        const edits = new Map([...base.edits, [move.cut, move.memory]]);
        const after = whatIfs.trial(edits);
        move.saved = base.after.checks - after.checks;
        move.lost = boundLost(base.after.bound, after.bound);
        if (worth(move) > best) [best, taken] = [worth(move), { edits, after }];
      }
    }
    if (taken.edits === known) continue;
    const outcome = whatIfs.outcome(taken.edits);
    if (changeIn({ ...outcome, before: suggested }, 'checks') >= 0) continue;
    suggested = outcome.after;
    yield outcome;
  }
}

/** Of the most blamed cuts, those with the most blame for the bound that they seem to give. */
function promisingCuts(
  whatIfs: WhatIfs,
  blames: ReadonlyMap<number, number>,
  onProgress: (step: string) => void,
): RankOneCut[] {
  const { most, least, labels } = CANDIDATES;
  const count = Math.max(least, Math.min(most, Math.floor(labels / whatIfs.before.labels)));
  const blamed = whatIfs.subject.recorded.round.cuts
    .map((cut) => ({ cut, blame: blames.get(cut.id) ?? 0 }))
    .filter(({ blame }) => blame > 0)
    .sort((a, b) => b.blame - a.blame)
    .slice(0, 2 * count)
    .map((one, at, all) => {
      onProgress(`Estimating bounds, ${at + 1} of ${all.length}`);
      return { ...one, bound: whatIfs.estimateBound(one.cut.id) };
    });
  // Estimates err on the low side, and blame must still rank the cuts that seem to give nothing.
  const margin = blamed.reduce((sum, { bound }) => sum + bound, 0) / blamed.length / 10 || 1;
  return blamed
    .sort((a, b) => b.blame / (b.bound + margin) - a.blame / (a.bound + margin))
    .slice(0, count)
    .map(({ cut }) => cut);
}

/** Untried moves look worth trying. */
function movesOf(whatIfs: WhatIfs, cut: RankOneCut): Move[] {
  const customers = customerCount(whatIfs.subject.problem.instance);
  const shrunk = whatIfs.shrunkMemory(cut);
  const memories = memorySize(shrunk, customers) < memorySize(cut.memory, customers) ? [null, shrunk] : [null];
  return memories.map((memory) => ({ cut: cut.id, memory, saved: Infinity, lost: 0 }));
}
