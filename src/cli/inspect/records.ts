import { stringify } from 'csv-stringify/sync';
import { customerCount } from '../../problem/instance';
import { familyKey, rightHandSide } from '../../problem/multipliers';
import { memorySize, type Edge, type Memory } from '../../problem/rankOneCut';
import type { CutRow } from '../../sentences/bargains';
import type { Outcome } from '../../runs/diagnosis';
import type { Inspection } from './inspection';

// An inspection for programs, in full precision. docs/inspector.md defines the keys.

const CSV_COLUMNS = [
  ...['round', 'id', 'family', 'base', 'numerators', 'denominator', 'memoryKind', 'memorySize', 'memory', 'dual'],
  ...['age', 'blame', 'labelsSaved', 'boundGiven', 'boundKind', 'blamePerBound', 'savedByRemoval'],
];

function members(memory: Memory, customers: number): number[] | Edge[] {
  if (memory.kind === 'full') return Array.from({ length: customers }, (_, index) => index + 1);
  return memory.kind === 'node' ? memory.customers : memory.edges;
}

function cutRecord(cut: CutRow, { header, labelsSaved }: Inspection): Record<string, unknown> {
  const { id, baseSet, numerators, denominator, memory, dual, age, blame, bound, saved } = cut;
  const customers = customerCount(header.problem.instance);
  return {
    id,
    family: familyKey(cut),
    base: baseSet,
    multipliers: numerators.map((numerator) => numerator / denominator),
    numerators,
    denominator,
    rhs: rightHandSide(cut),
    memory: members(memory, customers),
    memoryKind: memory.kind,
    memorySize: memorySize(memory, customers),
    dual,
    age,
    blame,
    ...(labelsSaved && { labelsSaved: labelsSaved.get(id) ?? null }),
    boundGiven: bound,
    boundKind: bound === null ? null : cut.measured ? 'measured' : 'estimated',
    blamePerBound: blame !== null && bound ? blame / bound : null,
    savedByRemoval: saved,
  };
}

/** Without times, so that the same question always prints the same. */
function outcomeRecord({ drop, memories, before, after, noise }: Outcome): object {
  const counts = ({ labels, checks }: Outcome['noise']): object => ({ labels, checks });
  return {
    before: { ...counts(before), bound: before.bound },
    after: { ...counts(after), bound: after.bound },
    noise: counts(noise),
    drop,
    memories,
  };
}

export function inspectionJson(inspection: Inspection): object {
  const { header, round, labels, listed, stories, whatIf, suggestions } = inspection;
  return {
    instance: header.problem.instance.name,
    round: round.round,
    node: round.node,
    bound: round.bound,
    labels: labels.kept,
    recordedLabels: labels.recorded,
    labelsWithoutPenalties: labels.withoutPenalties,
    blamedLabels: labels.blamed,
    jointLabels: labels.joint,
    cuts: listed.map((cut) => ({ ...cutRecord(cut, inspection), ...stories.get(cut.id) })),
    ...(whatIf && { whatIf: { ...whatIf.whatIf, ...outcomeRecord(whatIf) } }),
    ...(suggestions && { suggestions: suggestions.map(outcomeRecord) }),
  };
}

export function inspectionCsv(inspection: Inspection): string {
  const records = inspection.listed.map((cut) => ({ round: inspection.round.round, ...cutRecord(cut, inspection) }));
  const spaced = (list: object): string =>
    (list as (number | Edge)[]).map((item) => (Array.isArray(item) ? item.join('-') : item)).join(' ');
  return stringify(records, { header: true, columns: CSV_COLUMNS, cast: { object: spaced } });
}
