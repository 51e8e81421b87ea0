import { expect, test } from 'vitest';
import { Random } from '../../src/problem/random';
import { applyGrowth, emptyGrowth } from '../../src/runs/state/growth';
import { estimateRun } from '../../src/runs/treeEstimate';
import { estimateText } from '../../src/sentences/estimate';

/** Best-first search of a tree whose nodes gain at random, with the estimate and the nodes solved after each. */
function search(gap, gain, best = { cost: 1000 + gap }, every = 1) {
  const run = { header: { options: { cutoff: null } }, best, lowerBound: 999.5, tree: { growth: emptyGrowth() } };
  const estimates = [];
  let [t, ids] = [0, 1];
  const tell = (id, state, bound) => applyGrowth(run, { type: 'node', id, parent: 0, state, bound, t });
  const open = [{ id: ids++, bound: 1000 }];
  while (open.length > 0) {
    const { id, bound } = open.pop();
    tell(id, 'solving', bound);
    t++;
    const raised = bound + gain();
    tell(id, raised < 1000 + gap ? 'branched' : 'pruned', raised);
    const children = raised < 1000 + gap ? [ids++, ids++] : [];
    for (const child of children) tell(child, 'open', raised);
    open.splice(
      open.findLastIndex((node) => node.bound >= raised) + 1,
      0,
      ...children.map((id) => ({ id, bound: raised })),
    );
    estimates.push(t % every === 0 ? estimateRun(run) : null);
  }
  return { estimates, growth: run.tree.growth };
}

test('the range holds the nodes that are really left, at nine moments in ten', () => {
  const random = new Random(1);
  const verdicts = [1, 2, 3, 4, 5].flatMap(() => {
    const { estimates } = search(30, () => 1 + 8 * random.next(), undefined, 10);
    return estimates.flatMap((estimate, at) => {
      const left = estimates.length - 1 - at;
      return estimate ? estimate.nodes.low <= left && left <= estimate.nodes.high : [];
    });
  });
  expect(verdicts.length).toBeGreaterThan(50);
  expect(verdicts.filter(Boolean).length / verdicts.length).toBeGreaterThan(0.9);
});

test('a wide tree is estimated from a bounded sample of its open nodes', () => {
  // A full binary tree of 14 levels.
  const { estimates, growth } = search(13.5, () => 1, undefined, 8000);
  expect(growth.stride).toBeGreaterThan(1);
  expect(estimates.length).toBe(2 ** 14 - 1);
  expect(estimates[7999].nodes.likely / (estimates.length - 8000)).toBeCloseTo(1, 0);
});

test('there is no estimate after a few nodes, without a solution, or at the end', () => {
  const { estimates } = search(5.5, () => 1);
  expect([estimates[3], estimates.at(-1)]).toEqual([null, null]);
  expect(estimates[20]).not.toBeNull();
  expect(search(5.5, () => 1, null).estimates.filter(Boolean)).toEqual([]);
});

test('an estimate reads as a range, rounded outwards to one digit', () => {
  const text = (nodes, seconds) =>
    estimateText({ nodes: { low: nodes[0], high: nodes[1] }, seconds: { low: seconds[0], high: seconds[1] } });
  expect(text([37, 1840], [95, 9000])).toBe('30 to 2,000 more nodes, 90 s to 3 h');
  expect(text([0.4, 2.5], [0.2, 3.1])).toBe('1 to 3 more nodes, under 4 s');
  expect(text([2e5, 4.2e6], [3e5, 3e6])).toBe('200,000 to 5e6 more nodes, 3 to 40 days');
});
