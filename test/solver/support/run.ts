import { loadRuntime } from '../../../src/engine/runtime';
import { parseOptions } from '../../../src/options/options';
import { solve } from '../../../src/solver/solve';

export const runtime = await loadRuntime();

export function environmentOf(overrides = {}) {
  return { ...runtime, emit: () => {}, now: () => 0, stopRequested: () => false, memoryLimit: 2e9, ...overrides };
}

/** Solves with a clock that stands still, unless the environment says otherwise. */
export function run(
  problem,
  options = {},
  { initial = undefined, saved = undefined, from = undefined, onEvent = (_event) => {}, ...overrides } = {},
) {
  const events = [];
  const emit = (event) => {
    events.push(event);
    onEvent(event);
  };
  const result = solve(problem, parseOptions(options), environmentOf({ emit, ...overrides }), initial, saved, from);
  return { ...result, events, ofType: (type) => events.filter((event) => event.type === type) };
}
