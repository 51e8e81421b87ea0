import { parseConfiguration } from '../../src/experiments/configuration';
import { layOut } from '../../src/experiments/plan';
import { NOT_STARTED } from '../../src/experiments/samples';

/** Instances are given as name and optimum. */
export function planOf(optima, configurations, { seeds = 1, shared = {} } = {}) {
  const instances = Object.entries(optima).map(([name, value], index) => ({
    name,
    id: `instance${index}`,
    source: null,
    reference: { value, source: 'sol' },
    warnings: [],
  }));
  const parsed = configurations.map((one) => (typeof one === 'string' ? parseConfiguration(one) : one));
  return { format: 1, instances, configurations: parsed, shared, seeds };
}

export const layoutOf = (...args) => layOut(planOf(...args));

/** A run of one rung that ended at this bound, after two exact calls of `labels` each. */
export function ended(rootBound, { labels = 100, stage = 'done', families = {}, blame = null } = {}) {
  const measurement = {
    converged: stage === 'done',
    cutShort: null,
    round: 3,
    rootBound,
    seconds: 1,
    labels: 5 * labels,
    exact: { calls: 2, labels: 2 * labels, checks: 20 * labels },
    lastCall: { bound: rootBound, labels, checks: 10 * labels },
    enumerated: false,
    meanMemory: null,
    families,
    curve: [[1, 5 * labels, rootBound]],
  };
  return { ...NOT_STARTED, stage, reason: `It is ${stage}.`, rungs: [measurement], blame: blame && [blame] };
}
