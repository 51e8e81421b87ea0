import { Command, CommanderError } from 'commander';
import { EngineError } from '../engine/engine';
import { VERSION } from '../engine/installation';
import { InputError } from '../problem/inputError';
import { refuseMissingValues } from './missingValues';
import { note, printable } from './terminal';

/** Loading them all would be a good part of a short solve. */
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  solve: async () => (await import('./commands/solve')).registerSolve,
  resume: async () => (await import('./commands/resume')).registerResume,
  split: async () => (await import('./commands/split')).registerSplit,
  verify: async () => (await import('./commands/verify')).registerVerify,
  inspect: async () => (await import('./commands/inspect')).registerInspect,
  compare: async () => (await import('./commands/compare')).registerCompare,
  report: async () => (await import('./commands/report')).registerReport,
  trace: async () => (await import('./commands/trace')).registerTrace,
  multipliers: async () => (await import('./commands/multipliers')).registerMultipliers,
  check: async () => (await import('./commands/check')).registerCheck,
  parameters: async () => (await import('./commands/parameters')).registerParameters,
};

/** Does what the arguments say, and leaves the exit status in `process.exitCode`. */
export async function runCommand(args: string[]): Promise<void> {
  const program = new Command('cutscope')
    .description('Solve CVRPLIB files to proven optimality and study limited-memory rank-1 cuts.')
    .version(VERSION)
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .exitOverride();
  const needed = Object.hasOwn(COMMANDS, args[0]) ? [COMMANDS[args[0]]] : Object.values(COMMANDS);
  for (const load of needed) (await load())(program);
  refuseMissingValues(program);
  await program.parseAsync(args, { from: 'user' }).catch(reportFailure);
}

function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof InputError) {
    note(`error: ${error.message}`);
    process.exitCode = 2;
  } else if (error instanceof EngineError) {
    note(`error: ${error.message}`);
    process.exitCode = 1;
  } else {
    note(`internal error: ${error instanceof Error ? error.stack : String(error)}`);
    process.exitCode = 1;
  }
}
