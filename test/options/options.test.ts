import { expect, test } from 'vitest';
import { parseOptions } from '../../src/options/options';
import { optionTable } from '../../src/options/optionTable';

test.each([
  [{ timeLimit: 0 }, 'option timeLimit: it must be more than 0, not 0; for no limit, leave it unset'],
  [{ timeLimit: NaN }, 'option timeLimit: it must be a number, not NaN'],
  [{ memoryLimit: 4 }, 'option memoryLimit: it must be at least 128, not 4'],
  [{ ngSize: 65 }, 'option ngSize: it must be at most 64, not 65'],
  [{ threads: 1.5 }, 'option threads: it must be a whole number, not 1.5'],
  [{ memory: 'edge' }, 'option memory: it must be node, arc or full, not "edge"'],
  [{ fixing: 'no' }, 'option fixing: it must be true or false, not "no"'],
  [{ fleet: 5 }, 'option fleet: it must be text, not 5'],
  [{ speed: 11 }, 'there is no option "speed"'],
])('%j is refused in plain words', (given, message) => {
  expect(() => parseOptions(given)).toThrow(expect.objectContaining({ name: 'InputError', message }));
});

test("no bad value of any option gets the validator's own words", () => {
  for (const { name } of optionTable()) {
    for (const value of [-1, 0, 0.5, 1e300, Infinity, 'x', '', true, null, [], {}]) {
      try {
        parseOptions({ [name]: value });
      } catch (error) {
        expect(error.message).toMatch(new RegExp(`^option ${name}: (?!Invalid|Too |Unrecognized)`));
      }
    }
  }
});
