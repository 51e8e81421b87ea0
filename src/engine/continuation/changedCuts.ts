import { editedMemory, memoryOfKind } from '../../diagnosis/otherMemory';
import { parseCutSelection } from '../../problem/cutSelection';
import { InputError } from '../../problem/inputError';
import { customerCount, type Route } from '../../problem/instance';
import { familyKey, parseMultipliers } from '../../problem/multipliers';
import type { RankOneCut } from '../../problem/rankOneCut';
import type { CutChanges, CutRules } from '../../runs/continuation';
import type { RunHeader } from '../../runs/header';
import type { SolveOptions } from '../../options/options';
import type { PricedCut } from '../../runs/records';

const IDS_NAMED = 12;

export interface ChangedCuts {
  cuts: PricedCut[];
  /** The changes as they are recorded: without repeats, and with families and memories in their usual form. */
  changes: CutChanges;
  rules: CutRules;
}

/** Applies the user's changes, and those that follow from the child's options, to the cuts of a parent's round. */
export function changedCuts(
  parent: RunHeader,
  round: { round: number; cuts: PricedCut[]; support: Route[] },
  asked: CutChanges,
  options: SolveOptions,
): ChangedCuts {
  const earlier = parent.parent?.rules ?? { dropped: [], families: [], pinned: [] };
  const cutOf = (id: number): RankOneCut => plainCut(findCut(round, id));
  const drop = [...new Set(asked.drop)];
  const dropFamilies = [...new Set(asked.dropFamilies.map((text) => separatedFamily(text, parent.options, options)))];
  const edited = new Map(
    asked.memories.map(({ cut: id, memory }) => {
      const cut = cutOf(id);
      return [id, { ...cut, memory: editedMemory(cut, memory, customerCount(parent.problem.instance)) }];
    }),
  );

  const families = [...new Set([...earlier.families, ...dropFamilies])];
  const selected = familiesOf(options.cuts);
  const stays = (cut: RankOneCut): boolean =>
    !drop.includes(cut.id) && selected.includes(familyKey(cut)) && !families.includes(familyKey(cut));
  for (const { id } of [...edited.values()].filter((cut) => !stays(cut))) {
    throw new InputError(`cut ${id} cannot both be left out and get another memory`);
  }
  const pinned = [...earlier.pinned.filter((cut) => stays(cut) && !edited.has(cut.id)), ...edited.values()];
  const cuts = round.cuts.filter(stays).map((cut) => {
    const converted = options.memory !== parent.options.memory;
    const memory = pinned.find(({ id }) => id === cut.id)?.memory;
    return { ...cut, memory: memory ?? (converted ? memoryOfKind(cut, options.memory, round.support) : cut.memory) };
  });
  return {
    cuts,
    changes: { drop, dropFamilies, memories: [...edited.values()].map(({ id, memory }) => ({ cut: id, memory })) },
    rules: { dropped: [...earlier.dropped, ...drop.map(cutOf)], families, pinned },
  };
}

function findCut({ round, cuts }: { round: number; cuts: PricedCut[] }, id: number): PricedCut {
  const found = cuts.find((cut) => cut.id === id);
  if (found) return found;
  const ids = cuts.map((cut) => cut.id).sort((a, b) => a - b);
  const more = ids.length > IDS_NAMED ? ` and ${ids.length - IDS_NAMED} more` : '';
  const known = ids.length > 0 ? `its cuts are ${ids.slice(0, IDS_NAMED).join(', ')}${more}` : 'it has no rank-1 cuts';
  throw new InputError(`round ${round} has no cut ${id}: ${known}`);
}

/** Dropping a family that neither run separates is most likely a slip. */
function separatedFamily(text: string, parent: SolveOptions, child: SolveOptions): string {
  const family = familyKey(parseMultipliers(text));
  if ([parent.cuts, child.cuts].some((cuts) => familiesOf(cuts).includes(family))) return family;
  throw new InputError(`family ${family} is not among the run's cuts, which are ${parent.cuts}`);
}

function familiesOf(cuts: string): string[] {
  return parseCutSelection(cuts).families.map(familyKey);
}

function plainCut({ dual, roundAdded, ...cut }: PricedCut): RankOneCut {
  return cut;
}
