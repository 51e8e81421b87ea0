import { childRequest } from '../../../src/engine/continuation/childRequest';
import { ParentRoot } from '../../../src/engine/continuation/parentRoot';
import { parseOptions } from '../../../src/options/options';
import { runCertified } from './certified';

/** A run with the header that its file would have. */
export function recorded(problem, options = {}, { parent = undefined, ...more } = {}) {
  const stamp = { type: 'header', format: 1, version: '', startedAt: '', source: null };
  return {
    ...runCertified(problem, options, more),
    header: { ...stamp, problem, options: parseOptions(options), parent },
  };
}

export function continued({ header, events }, continuation, environment = {}) {
  const root = new ParentRoot(header, continuation.round);
  for (const event of events) root.add(event);
  const { problem, options, initial, saved, parent } = childRequest(root, { file: 'parent.vrprun', ...continuation });
  return recorded(problem, options, { initial, saved, parent, ...environment });
}

/** A child that is stopped after its first round. */
export function begun(parent, continuation) {
  let over = false;
  const onEvent = ({ type }) => (over ||= type === 'round');
  return continued(parent, continuation, { onEvent, stopRequested: () => over });
}

export function labelledRounds({ ofType }) {
  return ofType('round').filter(({ node, labelling }) => node === 0 && labelling);
}
