import { InvalidArgumentError, Option, type Command } from 'commander';
import { readSettings } from '../options/namedSettings';
import { parseOptions, type SolveOptions } from '../options/options';
import { flagSyntax, optionTable } from '../options/optionTable';

/** A parser for commander. `Number` alone would take an empty value for 0. */
export function numberArgument(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('Expected a number.');
  return value;
}

export function positiveCount(text: string): number {
  if (!/^\s*0*[1-9]\d{0,5}\s*$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 1 to 999999.');
  return Number(text);
}

/** Gives a command a flag for each solver option, or for those named. */
export function addOptionFlags(command: Command, only?: (keyof SolveOptions)[]): Command {
  for (const info of optionTable().filter(({ name }) => only?.includes(name) ?? true)) {
    const shown = info.type !== 'boolean' && info.default !== null && info.default !== '';
    const help = `${info.default === true ? 'Turn off: ' : ''}${info.description}`;
    const option = new Option(flagSyntax(info), shown ? `${help} (default: ${info.default})` : help);
    if (info.type === 'number' || info.type === 'integer') option.argParser(numberArgument);
    command.addOption(option);
  }
  const collect = (setting: string, earlier: string[] = []): string[] => [...earlier, setting];
  if (!only) command.option('--set <NAME=VALUE>', 'Set any option or tuning parameter. May be repeated.', collect);
  return command;
}

/** The solver options that the user gave, unchecked. */
export function givenOptions(command: Command): Partial<SolveOptions> {
  const given = optionTable().filter(({ name }) => command.getOptionValueSource(name) === 'cli');
  const flagged = Object.fromEntries(given.map(({ name }) => [name, command.getOptionValue(name)]));
  const certified = command.getOptionValue('certificate') !== undefined && { certify: true };
  return { ...readSettings(command.getOptionValue('set') ?? [], flagged), ...certified };
}

/** The options in force; throws an InputError that names the one at fault. */
export function optionsFromFlags(command: Command): SolveOptions {
  return parseOptions(givenOptions(command));
}
