import type { Command } from 'commander';
import { atLine } from '../../cvrplib/fileError';
import { readSolution } from '../../cvrplib/readSolution';
import { reportSolution, type SolutionReport } from '../../cvrplib/solutionReport';
import { finish } from '../../cvrplib/steps';
import { formatCost } from '../../cvrplib/writeSolution';
import { inFile, inputName, readInstanceFile, readTextFile } from '../../engine/inputFiles';
import {
  describeRounding,
  describeServiceTimes,
  describeTimeWindows,
  formatFleet,
  resolveProblem,
} from '../../problem/conventions';
import { conventionWarnings } from '../../problem/conventionWarnings';
import { customerCount, type Problem } from '../../problem/instance';
import { MAX_SOLVE_CUSTOMERS } from '../../problem/limits';
import { loadInFileUnits } from '../../problem/loads';
import { formatTime, type Stop } from '../../problem/schedule';
import { windowWarnings } from '../../problem/windowWarnings';
import { describeConventions } from '../../sentences/summary';
import { addOptionFlags, optionsFromFlags } from '../optionFlags';
import { print, printJson, warn } from '../terminal';

export function registerCheck(program: Command): void {
  const command = program
    .command('check')
    .description('Read an instance, and check a solution against it.')
    .argument('<FILE.vrp>', 'the instance, or - for standard input')
    .argument('[FILE.sol]', 'a solution or an LKH tour, or -')
    .option('--json', 'Print the result as one JSON value.');
  addOptionFlags(command, ['fleet', 'distances']).action(check);
}

async function check(
  path: string,
  solutionPath: string | undefined,
  flags: { json?: boolean },
  command: Command,
): Promise<void> {
  const options = optionsFromFlags(command);
  const file = await readInstanceFile(path);
  const problem = resolveProblem(file.instance, options);
  const unreachable = windowWarnings(problem).map(({ vertex, message }) => ({
    line: file.windowLines![vertex],
    message,
  }));
  const warnings = [...[...file.warnings, ...unreachable].map(atLine), ...conventionWarnings(problem)].map(
    (text) => `${inputName(path)}: ${text}`,
  );
  let report: SolutionReport | null = null;
  if (solutionPath !== undefined) {
    const solution = await inFile(solutionPath, async () =>
      readSolution(await readTextFile(solutionPath), file.instance),
    );
    warnings.push(...solution.warnings.map((warning) => `${inputName(solutionPath)}: ${atLine(warning)}`));
    report = finish(reportSolution(problem, solution));
  }

  for (const warning of warnings) warn(warning);
  if (flags.json) printJson({ ...instanceJson(problem), warnings, ...(report && solutionJson(report)) });
  else print([...instanceFacts(problem), ...(report ? solutionFacts(report) : [])].map(factLine).join('\n'));
  if (report?.problems.length) process.exitCode = 1;
}

function instanceJson({ instance, fleet, fleetReason, distances, distancesReason }: Problem): object {
  const { name, maxRouteLength, serviceTime, serviceTimes, timeWindows, metric } = instance;
  const capacity = loadInFileUnits(instance, instance.capacity);
  const conventions = { fleet: formatFleet(fleet), fleetReason, distances, distancesReason };
  const variant = { serviceTimes, timeWindows, asymmetric: metric.kind === 'ASYMMETRIC' || undefined };
  return {
    name,
    customers: customerCount(instance),
    capacity,
    maxRouteLength,
    serviceTime,
    ...variant,
    ...conventions,
  };
}

function solutionJson({ feasible, cost, measures, statedCost, matchingDistances, problems }: SolutionReport): object {
  const schedules = measures.some(({ schedule }) => schedule)
    ? measures.map(({ schedule }) => schedule ?? null)
    : undefined;
  return { feasible, cost, statedCost, matchingDistances, schedules, problems: problems.map(({ message }) => message) };
}

type Fact = [name: string, value: string];

const factLine = ([name, value]: Fact): string => `${name.padEnd(13)}${value}`;

function instanceFacts(problem: Problem): Fact[] {
  const { name, maxRouteLength, metric, timeWindows } = problem.instance;
  const capacity = loadInFileUnits(problem.instance, problem.instance.capacity);
  const customers = customerCount(problem.instance);
  const [fleet, distances] = describeConventions(problem);
  const facts: Fact[] = [
    ['Instance', `${name}, ${customers} customers, capacity ${capacity}`],
    ['Fleet', fleet],
    ['Distances', distances],
  ];
  if (maxRouteLength !== null)
    facts.push(['Route length', `at most ${maxRouteLength}, with ${describeServiceTimes(problem.instance)}`]);
  if (metric.kind === 'ASYMMETRIC')
    facts.push(['Direction', 'costs are asymmetric: a row of the matrix holds the ways from its node']);
  if (timeWindows) facts.push(['Time windows', describeTimeWindows(problem.instance)]);
  if (customers > MAX_SOLVE_CUSTOMERS) facts.push(['Solving', `is offered up to ${MAX_SOLVE_CUSTOMERS} customers`]);
  return facts;
}

function solutionFacts(report: SolutionReport): Fact[] {
  const { feasible, cost, measures, statedCost, matchingDistances, backwards, problems } = report;
  const match = matchingDistances
    ? `matches ${describeRounding(matchingDistances)} distances`
    : `matches ${backwards ? 'the routes read backwards' : 'neither convention'}`;
  return [
    [
      'Solution',
      `${feasible ? 'feasible' : 'infeasible'}, ${measures.length} route${measures.length === 1 ? '' : 's'}`,
    ],
    ['Cost', cost === Infinity ? 'infinite' : formatCost(cost)],
    ['Stated cost', statedCost === null ? 'none' : `${statedCost}, ${match}`],
    ...measures.flatMap(({ schedule }, index): Fact[] =>
      schedule ? [[`Route ${index + 1}`, schedule.slice(1).map(arrivalText).join(', ')]] : [],
    ),
    ...problems.map(({ message }): Fact => ['Problem', message]),
  ];
}

function arrivalText({ vertex, arrival, start, lateness }: Stop): string {
  const shown = (time: number): string => formatTime(Number(time.toFixed(3)) || time);
  const note = lateness > 0 ? ` (${shown(lateness)} late)` : start > arrival ? ` (waits until ${shown(start)})` : '';
  return `${vertex || 'back'} at ${shown(arrival)}${note}`;
}
