import type { Command } from 'commander';
import { InputError } from '../problem/inputError';

/** Commander gives a flag the next word whatever it is, so `--sol --json` would write a file named `--json`. */
export function refuseMissingValues(command: Command): void {
  for (const option of command.options.filter(({ required }) => required)) {
    command.on(`option:${option.name()}`, (value: string) => {
      const placeholder = /<(.*)>/.exec(option.flags)?.[1] ?? 'VALUE';
      const needs = `${option.long} needs a value, as in ${option.long} ${placeholder}`;
      if (/^(--|-[a-z]$)/i.test(value)) throw new InputError(`${needs}, but is followed by ${value}`);
      if (value === '' && /^(FILE|RUN|DIR)/.test(placeholder)) throw new InputError(`${needs}, but that is empty`);
    });
  }
  command.commands.forEach(refuseMissingValues);
}
