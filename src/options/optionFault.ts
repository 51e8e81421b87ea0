import type { z } from 'zod';

const KINDS: Record<string, string> = {
  int: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  string: 'text',
};

function requirement(issue: z.core.$ZodIssue): string | undefined {
  switch (issue.code) {
    case 'too_small':
      return `${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      return `${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`;
    case 'invalid_type':
      return KINDS[issue.expected];
    case 'invalid_value':
      return issue.values.join(', ').replace(/, (?=[^,]*$)/, ' or ');
  }
}

/** What is wrong with an option, in plain words. The issue must come from a parse with `reportInput`. */
export function optionFault(issue: z.core.$ZodIssue): string {
  if (issue.code === 'unrecognized_keys') return `there is no option "${issue.keys[0]}"`;
  const { path, input, message } = issue;
  const name = path.join('.');
  const wanted = requirement(issue);
  if (wanted === undefined) return name ? `option ${name}: ${message}` : message;
  const given = typeof input === 'number' ? String(input) : JSON.stringify(input);
  const hint = name === 'timeLimit' && input === 0 ? '; for no limit, leave it unset' : '';
  return `option ${name}: it must be ${wanted}, not ${given}${hint}`;
}
