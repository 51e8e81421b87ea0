import type { Command } from 'commander';
import { atLine } from '../../cvrplib/fileError';
import { readSolution } from '../../cvrplib/readSolution';
import { reportSolution, type SolutionReport } from '../../cvrplib/solutionReport';
import { finish } from '../../cvrplib/steps';
import { formatCost } from '../../cvrplib/writeSolution';
import { inFile, inputName, readInstanceFile, readTextFile } from '../../engine/inputFiles';
import { describeRounding, formatFleet, resolveProblem } from '../../problem/conventions';
import { conventionWarnings } from '../../problem/conventionWarnings';
import { customerCount, type Problem } from '../../problem/instance';
import { MAX_SOLVE_CUSTOMERS } from '../../problem/limits';
import { loadInFileUnits } from '../../problem/loads';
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
  const warnings = [...file.warnings.map(atLine), ...conventionWarnings(problem)].map(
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
  const { name, maxRouteLength, serviceTime } = instance;
  const capacity = loadInFileUnits(instance, instance.capacity);
  const conventions = { fleet: formatFleet(fleet), fleetReason, distances, distancesReason };
  return { name, customers: customerCount(instance), capacity, maxRouteLength, serviceTime, ...conventions };
}

function solutionJson({ feasible, cost, statedCost, matchingDistances, problems }: SolutionReport): object {
  return { feasible, cost, statedCost, matchingDistances, problems: problems.map(({ message }) => message) };
}

type Fact = [name: string, value: string];

const factLine = ([name, value]: Fact): string => `${name.padEnd(13)}${value}`;

function instanceFacts(problem: Problem): Fact[] {
  const { name, maxRouteLength, serviceTime } = problem.instance;
  const capacity = loadInFileUnits(problem.instance, problem.instance.capacity);
  const customers = customerCount(problem.instance);
  const [fleet, distances] = describeConventions(problem);
  const facts: Fact[] = [
    ['Instance', `${name}, ${customers} customers, capacity ${capacity}`],
    ['Fleet', fleet],
    ['Distances', distances],
  ];
  if (maxRouteLength !== null)
    facts.push(['Route length', `at most ${maxRouteLength}, with service times of ${serviceTime}`]);
  if (customers > MAX_SOLVE_CUSTOMERS) facts.push(['Solving', `is offered up to ${MAX_SOLVE_CUSTOMERS} customers`]);
  return facts;
}

function solutionFacts({ feasible, cost, measures, statedCost, matchingDistances, problems }: SolutionReport): Fact[] {
  const match = matchingDistances
    ? `matches ${describeRounding(matchingDistances)} distances`
    : 'matches neither convention';
  return [
    [
      'Solution',
      `${feasible ? 'feasible' : 'infeasible'}, ${measures.length} route${measures.length === 1 ? '' : 's'}`,
    ],
    ['Cost', cost === Infinity ? 'infinite' : formatCost(cost)],
    ['Stated cost', statedCost === null ? 'none' : `${statedCost}, ${match}`],
    ...problems.map(({ message }): Fact => ['Problem', message]),
  ];
}
