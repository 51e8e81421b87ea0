// Checks the estimate of the remaining tree against finished runs, and simulates their trees on many workers.
import { parse } from 'node:path';
import { Command } from 'commander';
import type { Range } from '../../../src/runs/treeEstimate';
import { printHead, printRow, rounded } from '../table';
import { readTree, type RecordedTree } from './recordedTree';
import { oneSplitSeconds, sharedQueueSeconds, subtreeSeconds } from './simulation';

const WORKERS = [16, 256];
/** Each tree is asked equally often, so that a large one does not outvote the others. */
const SHARES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

type Verdict = Record<'nodes' | 'seconds', { range: Range; truth: number }>;

function verdicts({ moments }: RecordedTree): Verdict[] {
  return SHARES.flatMap((share) => {
    const at = Math.floor(share * moments.length);
    const { t, estimate } = moments[at];
    if (!estimate) return [];
    return {
      nodes: { range: estimate.nodes, truth: moments.length - 1 - at },
      seconds: { range: estimate.seconds, truth: moments.at(-1)!.t - t },
    };
  });
}

const median = (values: number[]): number | null => values.toSorted((a, b) => a - b)[values.length >> 1] ?? null;

function accuracy(all: Verdict[]): unknown[] {
  const figures = (pairs: Verdict['nodes'][]): unknown[] => [
    pairs.filter(({ range, truth }) => range.low <= truth && truth <= range.high).length,
    rounded(median(pairs.map(({ range, truth }) => truth / range.likely)), 2),
    rounded(median(pairs.map(({ range }) => range.high / range.low)), 0),
  ];
  return [all.length, ...figures(all.map(({ nodes }) => nodes)), ...figures(all.map(({ seconds }) => seconds))];
}

function speedUps({ root }: RecordedTree): string[] {
  const serial = subtreeSeconds(root);
  return WORKERS.flatMap((workers) => {
    const shared = sharedQueueSeconds(root, workers);
    const belowRoot = (serial - root.seconds) / (shared - root.seconds);
    return [serial / oneSplitSeconds(root, workers), serial / shared, belowRoot].map((ratio) => rounded(ratio, 1));
  });
}

async function bench(files: string[]): Promise<void> {
  const trees: (RecordedTree & { name: string })[] = [];
  for (const file of files) {
    const tree = { ...(await readTree(file)), name: parse(file).name };
    if (tree.finished && tree.moments.length > 1) trees.push(tree);
    else console.error(`${file} has no finished tree.`);
  }
  const ofRange = ['in range', 'truth / likely', 'high / low'];
  const ranges = ['nodes', 'time'].flatMap((what) => ofRange.map((column) => `${what}: ${column}`));
  printHead('The estimate, after each tenth of the nodes (ratios are medians)', [
    'run',
    'nodes',
    'estimates',
    ...ranges,
  ]);
  for (const tree of trees) printRow([tree.name, tree.moments.length, ...accuracy(verdicts(tree))]);
  printRow(['all', '', ...accuracy(trees.flatMap(verdicts))]);

  const ways = WORKERS.flatMap((count) =>
    ['one split', 'shared queue', 'below the root'].map((way) => `${count}: ${way}`),
  );
  printHead('Simulated speed-up, by workers', ['run', 'nodes', 'root, % of the time', ...ways]);
  for (const tree of trees) {
    const rootShare = rounded((100 * tree.root.seconds) / subtreeSeconds(tree.root), 0);
    printRow([tree.name, tree.moments.length, rootShare, ...speedUps(tree)]);
  }
}

void new Command('npx tsx scripts/bench/trees/main.ts')
  .argument('<RUN.vrprun...>', 'Finished runs, solved one node at a time.')
  .action(bench)
  .parseAsync();
