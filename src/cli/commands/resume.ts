import { InvalidArgumentError, Option, type Command } from 'commander';
import { planContinuation } from '../../engine/planContinuation';
import { runSolve } from '../../engine/runSolve';
import { InputError } from '../../problem/inputError';
import { optionTable } from '../../options/optionTable';
import { addOptionFlags, givenOptions } from '../optionFlags';
import { STANDARD_STREAM } from '../outputs';
import { addRunOutputFlags, reportRun, type RunOutputFlags } from '../runOutputs';
import { warn } from '../terminal';

interface Flags extends RunOutputFlags {
  round?: number;
  drop?: number[];
  dropFamily?: string[];
}

const UNDOING = `
Options that are not given stay those of the run. To undo one of these, give the
opposite flag, such as --fixing, --no-root-only, --no-time-limit or --no-cutoff.`;

export function registerResume(program: Command): void {
  const command = program
    .command('resume')
    .description('Continue a recorded run from a round of its root, with changes, as a new run.')
    .argument('<RUN.vrprun>', 'the run to continue, which stays as it is')
    .option('--round <N>', 'The labelled round of the root to start from.', wholeNumber)
    .option('--drop <ID,...>', 'Leave out these cuts for good.', (text, earlier: number[] = []) => [
      ...earlier,
      ...text.split(',').map(wholeNumber),
    ])
    .option(
      '--drop-family <VECTOR>',
      'Leave out a family, such as 2:1:1:1/3. May be repeated.',
      (text, earlier: string[] = []) => [...earlier, text],
    );
  addOppositeFlags(addOptionFlags(addRunOutputFlags(command).optionsGroup('Solver options:')));
  command.addHelpText('after', UNDOING).action(resume);
}

async function resume(file: string, flags: Flags, command: Command): Promise<void> {
  const { round, drop, dropFamily: dropFamilies } = flags;
  if (file === STANDARD_STREAM) throw new InputError('a run cannot be continued from standard input: name its file');
  if (round === undefined) throw new InputError('name the round to continue from with --round N');
  const changes = { drop, dropFamilies };
  const options = optionChanges(command);
  const addsParameters = command.getOptionValueSource('parameters') !== 'cli';
  const { warnings, ...request } = await planContinuation({ file, round, changes, options, addsParameters });
  for (const warning of warnings) warn(`${file}: ${warning}`);
  await reportRun(request.problem, flags, { inputs: [file] }, (out, observer) =>
    runSolve({ ...request, out }, observer),
  );
}

/** `solve` has flags only for leaving a default, and here the way back is needed too. */
function addOppositeFlags(command: Command): void {
  for (const { flag, default: usual } of optionTable()) {
    if (usual === true) command.addOption(new Option(`--${flag}`).hideHelp());
    else if (usual === false || usual === null) command.addOption(new Option(`--no-${flag}`).hideHelp());
  }
}

/** Commander reads `--no-cutoff` as false, where the option takes null. */
function optionChanges(command: Command): Record<string, unknown> {
  const given: Record<string, unknown> = givenOptions(command);
  for (const { name, default: usual } of optionTable()) if (usual === null && given[name] === false) given[name] = null;
  return given;
}

function wholeNumber(text: string): number {
  if (!/^\s*\d{1,15}\s*$/.test(text)) throw new InvalidArgumentError(`Expected a whole number, not "${text}".`);
  return Number(text);
}
