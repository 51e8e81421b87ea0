import type { LpSolver } from '../../lp/linearProgram';
import type { SolveOptions } from '../../options/options';
import { resolveParameters } from '../../options/parameters';
import type { Problem } from '../../problem/instance';
import { KernelHost } from '../base/kernelHost';
import { Monitor, type Watcher } from '../base/monitor';
import type { Runtime } from '../base/runtime';
import { Workers } from '../base/threads/workers';
import { shortlist } from '../branching/shortlist';
import { withTypeCandidates } from '../branching/typeCandidates';
import type { Journal } from '../certificate/journal';
import { Recorder } from '../certificate/recorder';
import type { Rules } from '../contracts/rules';
import { RuledCuts } from '../cuts/cutRules';
import { findByFamily } from '../cuts/finder';
import { withFleetCuts } from '../cuts/fleetCuts';
import { SMALLEST_MEMORY } from '../cuts/offers';
import { selectByWorth } from '../cuts/selector';
import type { Parts } from '../generation/parts';
import { ROUTES, type Formulation } from '../master/formulation';
import { Master } from '../master/master';
import { Bounds } from '../model/bounds';
import { buildNetwork } from '../model/network';
import { resolvePolicy } from '../model/policy';
import type { SavedSearch } from '../model/savedSearch';
import { HookCaller } from '../plugin/hookCaller';
import type { LoadedPlugin } from '../plugin/loadedPlugin';
import { pluginRules } from '../plugin/pluginRules';
import { Pricer } from '../pricing/pricer';

/** What a run is asked to do. From this a worker makes its own parts. */
export interface Task {
  problem: Problem;
  options: SolveOptions;
  /** Of a run that was continued from a round of another. */
  saved?: SavedSearch;
  /** The limit in force, in bytes. */
  memoryLimit: number;
}

/** What lasts a run. What lasts a node is in `Node`. */
export interface Run extends Parts {
  readonly task: Task;
  readonly rules: Rules;
  readonly plugin?: LoadedPlugin;
  readonly ruledCuts: RuledCuts;
  readonly lpSolver: LpSolver;
  readonly workers: Workers | null;
}

/** The caller disposes of `master`, and ends `workers`. */
export function createRun(
  task: Task,
  outside: Runtime & Watcher & { journal?: Journal; plugin?: LoadedPlugin },
  formulation: Formulation = ROUTES,
): Run {
  const { problem, options, saved, memoryLimit } = task;
  const network = buildNetwork(problem);
  const parameters = resolveParameters(options.parameters);
  // An edge does not say which type drives it.
  const policy = resolvePolicy(
    network.types ? { ...options, edgeSearch: false } : options,
    parameters,
    network.size,
    saved,
  );
  const monitor = new Monitor(outside, policy);
  const bounds = new Bounds(problem, network, policy, monitor);
  const machine = { ...outside, memoryLimit };
  const workers = Workers.create(machine, monitor.ledger, policy.threads);
  const master = new Master(network, outside, monitor, policy.lp, bounds, formulation, parameters.splittingRows);
  const pricer = new Pricer(machine, monitor, master, policy.completionBounds, workers);
  const sideKernel = new KernelHost(outside.kernel, { poll: monitor.poll, memoryBytes: () => Infinity });
  const proof = new Recorder(network, bounds, outside.journal);
  const parts = { network, policy, parameters, monitor, bounds, proof, master, pricer, sideKernel };
  const builtIn: Rules = {
    ...findByFamily({ ...parts, workers }),
    ...SMALLEST_MEMORY,
    ...selectByWorth(policy.separation),
    propose: (lp, request) => withTypeCandidates(lp, request, (rest) => shortlist(parameters, lp, rest)),
  };
  const { plugin } = outside;
  const caller = plugin && new HookCaller(plugin, problem.instance, monitor);
  const chosen = caller ? pluginRules(plugin.hooks, caller, builtIn, policy.separation.leastViolation) : builtIn;
  const rules = network.types ? { ...chosen, ...withFleetCuts(chosen) } : chosen;
  return { ...parts, task, rules, plugin, ruledCuts: new RuledCuts(saved?.rules), lpSolver: outside.lp, workers };
}
