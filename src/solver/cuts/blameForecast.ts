import type { RankOneCut } from '../../problem/rankOneCut';
import type { LabelSample } from '../pricing/labelSample';

/**
 * Foretells what a cut would cost from the labels of a call that did not have it. A cut blocks dominance where the
 * better label has the larger state, so its blame for each unit of dual goes with how often states differ.
 */
export class BlameForecast {
  private readonly labels: number;
  private readonly samplesAt: LabelSample[][];
  /** The cut in hand: by vertex its numerator, and by step whether a state survives it. */
  private readonly numerators: Uint8Array;
  private readonly survives: Uint8Array;

  constructor(
    private readonly size: number,
    samples: readonly LabelSample[],
  ) {
    this.labels = samples.reduce((sum, { kept }) => sum + kept, 0);
    this.samplesAt = Array.from({ length: size }, () => []);
    for (const sample of samples) this.samplesAt[sample.customer].push(sample);
    this.numerators = new Uint8Array(size);
    this.survives = new Uint8Array(size * size);
  }

  /** The chance that a random label has a larger state than another one of its customer. */
  exposure(cut: Omit<RankOneCut, 'id'>): number {
    const { size, numerators, survives } = this;
    const { baseSet, memory, denominator } = cut;
    const everyone = (): number[] => Array.from({ length: size - 1 }, (_, index) => index + 1);
    const holders =
      memory.kind === 'node'
        ? memory.customers
        : memory.kind === 'arc'
          ? [...new Set([...baseSet, ...memory.edges.flat()])]
          : everyone();
    const mark = (value: number): void => {
      baseSet.forEach((customer, member) => (numerators[customer] = value * cut.numerators[member]));
      if (memory.kind === 'arc')
        for (const [a, b] of memory.edges) survives[a * size + b] = survives[b * size + a] = value;
      else for (const a of holders) for (const b of holders) survives[a * size + b] = value;
    };
    mark(1);
    let exposed = 0;
    for (const customer of holders) {
      for (const { kept, paths } of this.samplesAt[customer]) exposed += kept * this.differing(paths, denominator);
    }
    mark(0);
    return exposed / 2 / Math.max(1, this.labels);
  }

  /** The chance that two of the paths end in different states. A state is what was met since the last forgetting. */
  private differing(paths: number[][], denominator: number): number {
    const { size, numerators, survives } = this;
    const counts = new Array<number>(denominator).fill(0);
    for (const path of paths) {
      let met = numerators[path[0]];
      for (let at = 1; survives[path[at] * size + path[at - 1]]; at++) met += numerators[path[at]];
      counts[met % denominator]++;
    }
    return 1 - counts.reduce((sum, count) => sum + count * count, 0) / paths.length ** 2;
  }
}
