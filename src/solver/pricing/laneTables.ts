import { memoised } from '../../problem/memoised';
import type { Edge, RankOneCut } from '../../problem/rankOneCut';
import { KernelOverflow, type KernelHost } from '../base/kernelHost';
import type { LabelledLimits } from './labelledLimits';
import type { PricingProblem } from './pricingProblem';

/** The kernel numbers a vertex's blocks of 16 lanes with a signed byte. */
export const MOST_LANES = 127 * 16;
/** Padding lanes have a denominator that no state reaches. */
const NEVER_FULL = 255;
const NO_FEEDERS: number[] = [];

/**
 * Hands each vertex its lanes (see kernel/records.ts): its ng-set, then the cuts that remember it by falling penalty.
 * Returns those cuts for each vertex, as positions in `problem.cuts`.
 */
export function writeLanes(host: KernelHost, problem: PricingProblem<LabelledLimits>, cutShare = 1): number[][] {
  const { network, ngSets, cuts } = problem;
  const charged = cuts.map(({ penalty, waived }) => (waived ? 0 : cutShare * penalty));
  const order = cuts
    .map((_, position) => position)
    .sort((a, b) => charged[b] - charged[a] || cuts[a].cut.id - cuts[b].cut.id);
  const cutsAt = network.uses.map((): number[] => []);
  for (const position of order) {
    for (const customer of holders(cuts[position].cut, network.size)) cutsAt[customer].push(position);
  }

  cutsAt.forEach((positions, vertex) => {
    const neighbours = ngSets[vertex];
    const count = neighbours.length + positions.length;
    if (count > MOST_LANES)
      throw new KernelOverflow('memory', `A customer is in the memory of more than ${MOST_LANES} cuts.`);
    const padded = Math.ceil(count / 16) * 16;
    const feederLists = positions.map((position) => {
      const { memory } = cuts[position].cut;
      return memory.kind === 'arc' ? feedersOf(memory.edges).get(vertex)! : NO_FEEDERS;
    });
    const feederCount = feederLists.reduce((sum, { length }) => sum + length, 0);
    const table = host.allocate(26 * padded + 4 * feederCount);
    const { buffer } = host;
    const penalties = new Float64Array(buffer, table, 2 * padded).fill(Infinity);
    const integers = new Uint32Array(buffer, table + 16 * padded, 2 * padded).fill(0);
    const bytes = new Uint8Array(buffer, table + 24 * padded, 2 * padded).fill(0, 0, padded).fill(NEVER_FULL, padded);
    const feeders = new Int32Array(buffer, table + 26 * padded, feederCount);
    let written = 0;
    neighbours.forEach((neighbour, lane) => {
      integers[lane] = neighbour;
      bytes[lane] = neighbour === vertex ? 1 : 0;
      bytes[padded + lane] = 2;
    });
    positions.forEach((position, index) => {
      const lane = neighbours.length + index;
      const { cut, penalty } = cuts[position];
      const member = cut.baseSet.indexOf(vertex);
      penalties[lane] = penalty;
      penalties[padded + lane] = charged[position];
      integers[lane] = network.size + position;
      if (feederLists[index] !== NO_FEEDERS) integers[padded + lane] = feeders.byteOffset + 4 * written;
      for (const tail of feederLists[index]) feeders[written++] = tail;
      bytes[lane] = member < 0 ? 0 : cut.numerators[member];
      bytes[padded + lane] = cut.denominator;
    });
    const [use, service] = [network.uses[vertex], network.serviceTimes[vertex]];
    host.exports.setVertex(vertex, use, service, network.returnLengths[vertex], count, table);
    if (network.directed)
      host.exports.setVertex(network.size + vertex, use, service, network.outwardLengths[vertex], count, table);
  });
  return cutsAt;
}

/** By customer at which an arc memory can have a state: those that it may come from, and a final 0. */
const feedersOf = memoised((edges: Edge[]): Map<number, number[]> => {
  const feeders = new Map(edges.flat().map((vertex) => [vertex, [0]]));
  for (const [a, b] of edges) {
    feeders.get(a)!.unshift(b);
    feeders.get(b)!.unshift(a);
  }
  return feeders;
});

/** The customers at which the cut can have a state. */
export function holders({ memory }: RankOneCut, size: number): Iterable<number> {
  if (memory.kind === 'full') return Array.from({ length: size - 1 }, (_, index) => index + 1);
  return memory.kind === 'node' ? memory.customers : feedersOf(memory.edges).keys();
}
