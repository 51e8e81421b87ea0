import { examineSolution, type RouteMeasures } from '../problem/checker';
import { describeRounding } from '../problem/conventions';
import { customerCount, type Problem, type Rounding, type Route } from '../problem/instance';
import type { Warning } from './fileError';
import type { SolutionFile, StatedCost } from './solutionFile';
import type { Steps } from './steps';
import { formatCost } from './writeSolution';

export interface SolutionReport {
  feasible: boolean;
  /** Under the problem's convention. */
  cost: number;
  measures: RouteMeasures[];
  statedCost: number | null;
  /** The convention under which the routes have the stated cost; the problem's own if both do. */
  matchingDistances: Rounding | null;
  /** What makes the routes infeasible, then a stated cost that is wrong. Lines are those of the solution file. */
  problems: Warning[];
}

/** Some published costs were added up in single precision and print more digits than are right. */
const LEAST_COST_TOLERANCE = 1e-3;

export function* reportSolution(problem: Problem, file: SolutionFile): Steps<SolutionReport> {
  const { routes, routeLines, statedCost } = file;
  const { cost, measures, faults } = examineSolution(problem, routes);
  yield;
  const misnumbered = faults.length > 0 && nodeIdFault(problem, routes);
  // Whatever else is wrong with node ids read as customers is no news.
  const listed = misnumbered ? [{ message: misnumbered, route: null }] : faults;
  const problems = listed.map(({ message, route }) => ({ line: routeLines[route ?? 0], message }));

  let matchingDistances = statedCost && agrees(statedCost, cost) ? problem.distances : null;
  if (statedCost && !matchingDistances && !misnumbered && cost < Infinity) {
    yield;
    const other = problem.distances === 'rounded' ? 'exact' : 'rounded';
    if (agrees(statedCost, examineSolution({ ...problem, distances: other }, routes).cost)) matchingDistances = other;
    const message = matchingDistances
      ? `the stated cost of ${statedCost.value} is for ${describeRounding(other)} distances; with ${describeRounding(problem.distances)} ones the routes cost ${formatCost(cost)}`
      : `the stated cost is ${statedCost.value}, but the routes cost ${formatCost(cost)}`;
    problems.push({ line: statedCost.line, message });
  }
  return {
    feasible: faults.length === 0,
    cost,
    measures,
    statedCost: statedCost?.value ?? null,
    matchingDistances,
    problems,
  };
}

export function summariseReport({ feasible, cost, statedCost, matchingDistances, problems }: SolutionReport): string {
  if (!feasible) return `infeasible, ${problems.length} problem${problems.length === 1 ? '' : 's'}`;
  const verdict = `feasible, cost ${formatCost(cost)}`;
  if (statedCost === null) return verdict;
  if (!matchingDistances) return `${verdict}, not the stated ${statedCost}`;
  const distances = `${describeRounding(matchingDistances)} distances`;
  return problems.length === 0
    ? `${verdict} as stated, with ${distances}`
    : `${verdict}; the stated ${statedCost} is for ${distances}`;
}

/** Whether `cost` prints as the stated cost at the precision of the latter. */
function agrees({ value, decimals }: StatedCost, cost: number): boolean {
  return Math.abs(value - cost) <= Math.max(LEAST_COST_TOLERANCE, 0.500001 * 10 ** -decimals);
}

function nodeIdFault(problem: Problem, routes: Route[]): string | null {
  const meant = fromNodeIds(problem, routes);
  if (!meant) return null;
  const { cost, faults } = examineSolution(problem, meant);
  const verdict = faults[0]?.message ?? `they are feasible and cost ${formatCost(cost)}`;
  return `these look like node ids: a solution numbers the customers from 1, leaving the depot out (as node ids, ${verdict})`;
}

/** The routes that are meant if the numbers are node ids, with or without the depot's; null if nothing says that they are. */
function fromNodeIds({ instance }: Problem, routes: Route[]): Route[] | null {
  const vertexOf = new Map(instance.nodeIds.map((id, vertex) => [id, vertex]));
  const stops = routes.flat();
  if (stops.some((id) => !vertexOf.has(id)) || stops.every((id) => vertexOf.get(id) === id)) return null;
  const meant = routes.map((route) => route.map((id) => vertexOf.get(id)!).filter((vertex) => vertex > 0));
  const visitsAll = (visits: number[]): boolean =>
    visits.length === customerCount(instance) &&
    new Set(visits).size === visits.length &&
    visits.every((stop) => stop <= visits.length);
  const depot = instance.nodeIds[0];
  const closed = routes.every((route) => route.length > 1 && route[0] === depot && route.at(-1) === depot);
  return closed || (visitsAll(meant.flat()) && !visitsAll(stops)) ? meant.filter((route) => route.length > 0) : null;
}
