import { buildOf, thisBuild, type Build } from './builds';
import type { Case, Suite } from './cases';
import { isProven } from './figures';
import { KeptResults } from './keptResults';
import { machineFactor } from './machineFactor';
import { Report } from './report';
import { selectCases, type Selection } from './selection';
import { solve, type Side } from './solving';

export interface SuiteOptions extends Selection {
  flags: string;
  against?: string;
  againstFlags?: string;
  onlyAgainst?: boolean;
  seeds: number;
  cpuLimit?: boolean;
  keep?: string;
}

export const words = (flags: string): string[] => flags.split(' ').filter(Boolean);

/** Returns whether every result agrees with its published value. */
export async function runSuites(names: string[], options: SuiteOptions): Promise<boolean> {
  const selected = selectCases(names, options);
  const kept = new KeptResults(options.keep);
  const build = thisBuild();
  const sidesOf = chooseSides(build, options);
  const { cpuLimit } = options;
  // This solve is not compared, as choosing by a time that is compared would bias the ratio.
  const isLong = async (item: Case, seconds: number): Promise<boolean> => {
    const plain = { name: build.name, build, flags: () => words(options.flags) };
    const outcome = await solve(plain, { item: { ...item, recorded: false }, seed: 1, cpuLimit }, kept);
    return isProven(outcome) && outcome.cpu > seconds;
  };
  let factor: number | undefined;
  let sound = true;
  for (const { name, suite, cases } of selected) {
    const sides = sidesOf(suite);
    const report = new Report(name, suite, sides, suite.scalesPeer ? (factor ??= await machineFactor()) : 1);
    const chosen: Case[] = [];
    for (const item of cases) if (!suite.longerThan || (await isLong(item, suite.longerThan))) chosen.push(item);
    for (let seed = 1; seed <= options.seeds; seed++) {
      for (const item of chosen) {
        const outcomes = [];
        for (const side of sides) outcomes.push(await solve(side, { item, seed, cpuLimit }, kept));
        report.add({ item, seed, outcomes });
      }
    }
    report.summarise();
    sound &&= !report.hasWrong;
  }
  return sound;
}

function chooseSides(build: Build, options: SuiteOptions): (suite: Suite) => Side[] {
  const { flags, against, againstFlags, onlyAgainst } = options;
  const side = (of: Build, more = ''): Side => ({
    name: `${of.name} ${more}`.trim(),
    build: of,
    flags: () => words(more),
  });
  const own = side(build, flags);
  if (against !== undefined || againstFlags !== undefined) {
    const other = side(against === undefined ? build : buildOf(against), againstFlags);
    return () => (onlyAgainst ? [other] : [own, other]);
  }
  if (onlyAgainst) throw new Error('--only-against needs --against or --against-flags');
  return ({ sides }) =>
    sides?.map((variant) => ({
      name: `${own.name} ${variant.name}`.trim(),
      build,
      flags: (item) => [...variant.flags(item), ...words(flags)],
    })) ?? [own];
}
