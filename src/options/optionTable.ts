import { z } from 'zod';
import { optionsSchema, type SolveOptions } from './options';

/** An option as flags, settings and the reference page need it. */
export interface OptionInfo {
  name: keyof SolveOptions;
  /** `time-limit` for `timeLimit`. */
  flag: string;
  description: string;
  type: 'boolean' | 'integer' | 'number' | 'string';
  nullable: boolean;
  default: boolean | number | string | null;
  choices?: string[];
  /** As JSON Schema writes them. */
  range: { minimum?: number; exclusiveMinimum?: number; maximum?: number };
}

let table: readonly OptionInfo[] | undefined;

export function optionTable(): readonly OptionInfo[] {
  return (table ??= describeOptions());
}

function describeOptions(): OptionInfo[] {
  return Object.entries(optionsSchema.shape).map(([name, option]) => {
    const value = option.unwrap();
    const nullable = value instanceof z.ZodNullable;
    const schema = z.toJSONSchema(nullable ? value.unwrap() : value);
    const limits = Object.entries(schema).filter(
      ([key, limit]) => /^(minimum|exclusiveMinimum|maximum)$/.test(key) && limit !== Number.MAX_SAFE_INTEGER,
    );
    return {
      name: name as keyof SolveOptions,
      flag: name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
      description: option.description ?? '',
      type: schema.type as OptionInfo['type'],
      nullable,
      default: option.parse(undefined),
      choices: schema.enum as string[] | undefined,
      range: Object.fromEntries(limits),
    };
  });
}

const PLACEHOLDERS: Partial<Record<keyof SolveOptions, string>> = {
  timeLimit: 'SECONDS',
  workLimit: 'WORK',
  memoryLimit: 'MB',
  fleet: 'auto|free|K|max:K',
  cuts: 'LIST',
  plugin: 'IDEA.ts',
  ladder: 'LISTS',
  parameters: 'LIST',
};

/** `--root-only`, `--no-fixing` for a switch that is on by default, or `--seed <N>`. */
export function flagSyntax(option: OptionInfo): string {
  if (option.type === 'boolean') return `--${option.default ? 'no-' : ''}${option.flag}`;
  const value = PLACEHOLDERS[option.name] ?? option.choices?.join('|') ?? (option.type === 'integer' ? 'N' : 'VALUE');
  return `--${option.flag} <${value}>`;
}
