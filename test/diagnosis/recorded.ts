import { loadRuntime } from '../../src/engine/runtime';
import { resolveProblem } from '../../src/problem/conventions';
import { generateInstance, type GeneratorOptions } from '../../src/problem/generator';
import type { EventOf, RunEvent } from '../../src/runs/events';
import { parseOptions, type SolveOptions } from '../../src/options/options';
import { solve } from '../../src/solver/solve';

export const quietEnvironment = async () => ({
  ...(await loadRuntime()),
  emit: () => {},
  now: () => 0,
  stopRequested: () => false,
  memoryLimit: 2 ** 30,
});

/** Solves a generated root until a round has `enough` active cuts. `recorded` is the round with the most. */
export async function recordRoot(generator: GeneratorOptions, given: Partial<SolveOptions> = {}, enough = 12) {
  const options = parseOptions({ rootOnly: true, heuristic: false, threads: 1, ...given });
  const problem = resolveProblem(generateInstance(generator), options);
  const environment = await quietEnvironment();
  const events: RunEvent[] = [];
  let done = false;
  const active = (round: EventOf<'round'>) => round.cuts.filter((cut) => cut.dual > 0).length;
  const emit = (event: RunEvent) => {
    events.push(event);
    done ||= event.type === 'round' && active(event) >= enough;
  };
  solve(problem, options, { ...environment, emit, stopRequested: () => done });
  const rounds = events
    .filter((event) => event.type === 'snapshot')
    .map((snapshot) => ({ snapshot, round: events.filter((event) => event.type === 'round')[snapshot.round] }));
  const recorded = rounds.reduce((most, next) => (active(next.round) >= active(most.round) ? next : most));
  return { problem, options, environment, events, rounds, recorded };
}
