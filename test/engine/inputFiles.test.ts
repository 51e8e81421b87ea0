import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readInstanceFile, readInstanceToSolve } from '../../src/engine/inputFiles';
import { withMatrix } from '../cvrplib/depotAndThree';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

/** Far too few numbers, which only a reader that goes on to the matrix can tell. */
const LARGE = withMatrix('LOWER_ROW', '1 2 3\n'.repeat(20_000)).replace(': 4', ': 2000');

it.each([
  ['large.vrp', LARGE],
  ['large.vrp.gz', gzipSync(LARGE)],
])('%s is refused for solving before its matrix is read', async (name, content) => {
  writeFileSync(scratch(name), content);
  await expect(readInstanceToSolve(scratch(name))).rejects.toThrow('1999 customers, and solving is offered up to');
  await expect(readInstanceFile(scratch(name))).rejects.toThrow('LOWER_ROW needs');
});
