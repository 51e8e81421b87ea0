import { buildOf, thisBuild } from './builds';
import { KeptResults } from './keptResults';
import { machineFactor } from './machineFactor';
import { Report } from './report';
import { solve, type Side } from './solving';
import { selectCases, type Selection, type Suite } from './suites';

export interface SuiteOptions extends Selection {
  flags: string;
  against?: string;
  againstFlags?: string;
  onlyAgainst?: boolean;
  seeds: number;
  keep?: string;
}

export const words = (flags: string): string[] => flags.split(' ').filter(Boolean);

/** Returns whether every result agrees with its published value. */
export async function runSuites(names: string[], options: SuiteOptions): Promise<boolean> {
  const selected = selectCases(names, options);
  const kept = new KeptResults(options.keep);
  const sidesOf = chooseSides(options);
  let factor: number | undefined;
  let sound = true;
  for (const { name, suite, cases } of selected) {
    const sides = sidesOf(suite);
    const report = new Report(name, suite, sides, suite.scalesPeer ? (factor ??= await machineFactor()) : 1);
    for (let seed = 1; seed <= options.seeds; seed++) {
      for (const item of cases) {
        const outcomes = [];
        for (const side of sides) outcomes.push(await solve(side, { item, seed }, kept));
        report.add({ item, seed, outcomes });
      }
    }
    report.summarise();
    sound &&= !report.hasWrong;
  }
  return sound;
}

function chooseSides({ flags, against, againstFlags, onlyAgainst }: SuiteOptions): (suite: Suite) => Side[] {
  const build = thisBuild();
  const side = (of: Side['build'], more = ''): Side => ({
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
  const withCutoff: Side = {
    name: `${own.name} with the cutoff`,
    build,
    flags: ({ value }) => ['--cutoff', String(value), ...words(flags)],
  };
  return (suite) => (suite.againstCutoff ? [own, withCutoff] : [own]);
}
