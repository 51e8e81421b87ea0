import { optionTable } from '../options/optionTable';
import { parameterTable } from '../options/parameters';
import { COMPARISON_DEFAULTS, UNNAMED_DEFAULTS } from './configuration';

/** The form has a field for each of these, or a checkbox in the ladder's case. */
const OWN_FIELDS = ['cuts', 'memory', 'reach', 'ladder', 'parameters'];

export interface Setting {
  name: string;
  description: string;
  usual: string;
  values: string[];
}

/** What the form suggests under "Other options". */
export function offeredSettings(): Setting[] {
  const options = optionTable()
    .filter(({ name }) => !OWN_FIELDS.includes(name))
    .map(({ name, description, type, choices = [], default: usual }) => ({
      name,
      description,
      usual: String(COMPARISON_DEFAULTS[name] ?? UNNAMED_DEFAULTS[name] ?? usual ?? 'none'),
      values: type === 'boolean' ? ['true', 'false'] : choices,
    }));
  const parameters = parameterTable().map(({ name, description, default: usual }) => ({
    name,
    description,
    usual: String(usual),
    values: [],
  }));
  return [...options, ...parameters];
}
