import { writeFile } from 'node:fs/promises';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { Engine, EngineError } from '../../engine/engine';
import type { DiagnosisJob } from '../../engine/jobs/diagnosis';
import { replaceFile } from '../../engine/outputFiles';
import { WHAT_IF_KINDS } from '../../runs/diagnosis';
import { inspectRound } from '../inspect/inspection';
import { inspectionCsv, inspectionJson } from '../inspect/records';
import { checkRequest, type InspectRequest } from '../inspect/request';
import { inspectionText } from '../inspect/text';
import { claimOutput } from '../outputs';
import { interruption, note, print, printJson, showProgress, warn } from '../terminal';

interface Flags extends InspectRequest {
  json?: boolean;
  csv?: boolean;
  exportPricing?: string;
  force?: boolean;
}

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function cutIds(text: string): number[] {
  if (!/^\d{1,15}(, *\d{1,15})*$/.test(text)) {
    throw new InvalidArgumentError('It must be a whole number, or several with commas between them.');
  }
  return [...new Set(text.split(',').map(Number))];
}

export function registerInspect(program: Command): void {
  const bound =
    'How to find the bound that each cut gives. Default: estimate, but none with --json, --csv, --what-if or --suggest.';
  program
    .command('inspect')
    .description('Show what each rank-1 cut of a recorded round costs in labels, and what it gives in bound.')
    .argument('<RUN.vrprun>', 'a run recorded by solve --out, or saved from the dashboard')
    .option('--round <N>', "Default: the root's last round with labels and active cuts.", wholeNumber)
    .option('--cut <ID,...>', 'Explain these cuts alone: their witnesses, memory and life.', cutIds)
    .addOption(
      new Option('--what-if <CHANGE>', 'Measure this change to the cuts of --cut, together.')
        .choices(WHAT_IF_KINDS)
        .conflicts('csv'),
    )
    .addOption(
      new Option('--suggest', 'Find cuts to drop or shrink that save many checks for little bound.').conflicts('csv'),
    )
    .option('--all', 'Also list the cuts whose dual is 0.')
    .option('--ablate', "Measure labels saved: price again with each cut's penalty waived.")
    .addOption(new Option('--bound <HOW>', bound).choices(['none', 'estimate', 'measure']))
    .option('--export-pricing <FILE.json>', "Also write the round's pricing problem, for another pricer.")
    .option('--force', 'Let --export-pricing replace an existing file.')
    .option('--json', 'Print one JSON value.')
    .addOption(new Option('--csv', 'Print the table as CSV.').conflicts('json'))
    .action(inspect);
}

async function inspect(path: string, flags: Flags): Promise<void> {
  const { json, csv, whatIf, suggest, exportPricing, force = false } = flags;
  const { bound = json || csv || whatIf || suggest ? 'none' : 'estimate' } = flags;
  checkRequest(flags);
  if (exportPricing !== undefined) await claimOutput(exportPricing, [path], force);
  const engine = new Engine<DiagnosisJob>('diagnosis');
  const signal = interruption();
  try {
    const inspection = await inspectRound(
      engine,
      path,
      { ...flags, bound },
      { signal, onProgress: showProgress, onWarning: warn },
    );
    showProgress('');
    if (json) printJson(inspectionJson(inspection));
    else print(csv ? inspectionCsv(inspection) : inspectionText(inspection));
    if (exportPricing === undefined) return;
    const text = await engine.call('pricingText', { path, round: inspection.round.round }, { signal });
    await replaceFile(exportPricing, (draft) => writeFile(draft, text));
  } catch (error) {
    if (!(error instanceof EngineError && signal.aborted)) throw error;
    note('Interrupted.');
    process.exitCode = 130;
  } finally {
    engine.dispose();
  }
}
