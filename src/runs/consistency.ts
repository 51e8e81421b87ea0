// What the schemas cannot see: whether the parts of a run file fit each other. Each function names the first fault.
import { checkSolution } from '../problem/checker';
import { customerCount, type Problem, type Route } from '../problem/instance';
import type { Memory, RankOneCut } from '../problem/rankOneCut';
import { shapeFault } from '../problem/shapeFault';
import type { RunEvent } from './events';
import type { RunHeader } from './header';
import type { FlowRow } from './records';

/** Relative; far above the noise of summing a cost in another order. */
const COST_TOLERANCE = 1e-7;

export function headerFault({ problem: { instance } }: RunHeader): string | undefined {
  return shapeFault(instance);
}

export function eventFault(event: RunEvent, problem: Problem): string | undefined {
  if (event.type === 'solution') return solutionFault(event, problem);
  if (event.type === 'end') return solutionFault(event.result, problem);
  if (event.type === 'round' || event.type === 'separation') {
    const uneven = event.cuts.find((cut) => cut.baseSet.length !== cut.numerators.length);
    if (uneven) return `cut ${uneven.id} does not have one multiplier for each customer`;
  }
  const customers = customerCount(problem.instance);
  for (const vertices of vertexLists(event)) {
    const stranger = vertices.find((vertex) => vertex > customers);
    if (stranger !== undefined) return `it names customer ${stranger} of ${customers}`;
  }
  return undefined;
}

function solutionFault(claim: { cost: number | null; routes: Route[] | null }, problem: Problem): string | undefined {
  if (claim.routes === null && claim.cost === null) return undefined;
  if (claim.routes === null || claim.cost === null) return 'a solution needs both its cost and its routes';
  const { problems, cost } = checkSolution(problem, claim.routes);
  if (problems.length > 0) return problems[0];
  const agrees = Math.abs(cost - claim.cost) <= COST_TOLERANCE * Math.max(1, Math.abs(cost));
  return agrees ? undefined : `its routes cost ${cost}, not ${claim.cost}`;
}

function vertexLists(event: RunEvent): number[][] {
  switch (event.type) {
    case 'round':
      return [...event.cuts.flatMap(cutVertices), ...event.support.map(({ route }) => route)];
    case 'separation':
      return event.cuts.flatMap((cut) => [...cutVertices(cut), ...cut.reasons.map(({ added }) => remembered(added))]);
    case 'snapshot':
      return [...event.ngSets, ...event.rows.map(({ row }) => rowVertices(row))];
    case 'node':
      return event.decision ? [rowVertices(event.decision)] : [];
    default:
      return [];
  }
}

function cutVertices(cut: RankOneCut): number[][] {
  return [cut.baseSet, remembered(cut.memory)];
}

function remembered(memory: Memory): number[] {
  if (memory.kind === 'full') return [];
  return memory.kind === 'node' ? memory.customers : memory.edges.flat();
}

function rowVertices(row: FlowRow): number[] {
  return row.kind === 'edge' ? row.edge : row.customers;
}
