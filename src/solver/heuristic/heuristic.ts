import { checkSolution } from '../../problem/checker';
import { customerCount, type Problem, type Route, type Solution } from '../../problem/instance';
import { Random } from '../../problem/random';
import { sum } from '../../problem/sum';
import { routeRange } from '../../problem/vehicleTypes';
import { resolveParameters, type Parameters } from '../../options/parameters';
import { Annealer } from './annealer';
import { packRoutes, type WeightedRoute } from './packing';
import { Population } from './population';
import { RoutePool } from './routePool';
import { temperFor } from './temper';

export interface HeuristicSettings {
  seed: number;
  /** Scales the work: 1 is about a second at 100 customers and ten at 1,000. */
  effort: number;
  /** A solution to improve on. It is ignored unless it is feasible. */
  start?: Route[];
  /** An LP's solution. The population is then founded on its roundings, which need less heat and less work. */
  support?: WeightedRoute[];
  parameters?: Parameters;
}

export interface HeuristicHooks {
  shouldStop(): boolean;
  onImprovement(solution: Solution): void;
}

export interface HeuristicResult {
  best: Solution | null;
  /** Distinct feasible routes of the best solutions met, those of `best` among them. None where an LP guides. */
  routes: Route[];
}

/** At 100 customers and effort 1: the work per customer to cool a founder, a child, and either where an LP guides. */
const FOUNDER_WORK = 1e5;
const CHILD_WORK = 4e4;
const GUIDED_WORK = 1.4e3;
/** A long cooling reports its best solution after this much work, about a fifth of a second. */
const REPORT_WORK = 5e7;

/** Work at effort 1: it grows as n² up to 150 customers, and as n^0.4 beyond. */
function workBudget(customers: number): number {
  return 2.5e4 * Math.min(Math.max(customers, 10) ** 2, 150 ** 1.6 * customers ** 0.4);
}

/** About how long a search takes at effort 1. */
export function nominalSeconds(customers: number): number {
  return workBudget(customers) / workBudget(100);
}

/**
 * A small genetic search whose members are each annealed by ruin and recreate.
 * The result depends on the seed and on counted work only, unless `shouldStop` cuts it short.
 */
export function runHeuristic(
  problem: Problem,
  distances: Float64Array,
  settings: HeuristicSettings,
  hooks: HeuristicHooks,
): HeuristicResult {
  if (plainlyImpossible(problem)) return { best: null, routes: [] };
  const customers = customerCount(problem.instance);
  const { fleet } = problem;
  const { members, hot, warm, mild, cold } = settings.parameters ?? resolveParameters();
  const random = new Random(settings.seed);
  const temper = temperFor(problem.instance, !!settings.support);
  const annealer = new Annealer(problem, distances, temper, random);
  const population = new Population(distances, customers + 1, random);
  const pool = new RoutePool();
  const budget = settings.effort * workBudget(customers);
  // A larger budget goes in equal parts to more members, more generations and longer coolings.
  const scale = Math.cbrt(budget / workBudget(100) / (customers / 100) ** 2);
  const size = Math.max(1, Math.round(members * scale));
  let best: Solution | null = null;
  let stopped = false;

  function harvest(): Solution | null {
    if (annealer.bestCost === Infinity) return null;
    const routes = annealer.routes();
    const { feasible, cost } = checkSolution(problem, routes);
    if (!feasible) return null;
    const solution = { cost, routes };
    if (!settings.support) pool.add(solution);
    if (!best || cost < best.cost - 1e-12 * Math.abs(cost)) hooks.onImprovement((best = solution));
    return solution;
  }

  function cool(from: number, work: number): void {
    const begun = annealer.work;
    const length = Math.min(work, budget - begun);
    // With little work per customer, heat would melt more than the cooling can rebuild.
    const chill = Math.min(1, length / (100 * customers ** 2));
    let reported = begun;
    while (annealer.work < begun + length && !(stopped ||= hooks.shouldStop())) {
      const progress = (annealer.work - begun) / length;
      const temperature = temper.heat * chill * annealer.meanLeg * from * (cold / from) ** progress;
      annealer.runBatch(temperature, progress > 1 - temper.strictShare);
      if (annealer.work - reported > REPORT_WORK || (!best && annealer.bestCost < Infinity)) {
        reported = annealer.work;
        harvest();
      }
    }
    annealer.relax();
    const solution = harvest();
    if (solution) population.add(solution, size, Math.max(0, 1 - annealer.work / budget));
  }

  if (settings.start && checkSolution(problem, settings.start).feasible) annealer.begin(settings.start);
  else annealer.beginWithSavings();
  harvest();
  const stretch = customers * Math.max(customers / 100, 0.5);
  const repair = (): void => cool(mild, GUIDED_WORK * stretch * scale);
  // A quick descent first, so that a search cut off early has something good to show.
  if (settings.support) repair();
  else cool(warm, (CHILD_WORK / 4) * customers);
  for (let episode = 0; annealer.work < budget && !stopped; episode++) {
    if (settings.support) {
      const rounds = episode < 2 * size || population.members.length < 2 || episode % 2 === 0;
      const mostRoutes = fleet.kind === 'free' ? customers : fleet.vehicles;
      annealer.begin(rounds ? packRoutes(settings.support, mostRoutes, random) : population.cross(), { repair: true });
      repair();
    } else if (episode < size || population.members.length < 2) {
      annealer.begin(episode === 0 || !best ? annealer.routes() : []);
      cool(hot, FOUNDER_WORK * stretch * scale);
    } else {
      annealer.begin(population.cross());
      cool(warm, CHILD_WORK * stretch * scale);
    }
  }
  return { best, routes: pool.routes() };
}

function plainlyImpossible(problem: Problem): boolean {
  const { demands, capacity } = problem.instance;
  const [least, most] = routeRange(problem);
  if (most < Math.max(1, least) || demands.some((demand) => demand > capacity)) return true;
  return sum(demands) > most * capacity;
}
