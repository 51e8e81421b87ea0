import { Buffer } from './arrays';
import { forgetHistory, lowers, outdated, refactor, uppers, values } from './basis';
import { land } from './drift';
import { rowWeights } from './edges';
import { lower, resetFactors, Step, steps, tightCount, upper } from './factors';
import { dropUpdates, factorWork, updateCount } from './inverse';
import { basic, entryCount, resizeVariables, rowCount, Variable, variableAt, variableCount } from './variables';

// A copy of the LP with its factors: a header, and then the arrays in the order of `moveArrays`.

@unmanaged
class Header {
  rows: i32;
  variables: i32;
  entries: i32;
  tightRows: i32;
  lowerBytes: usize;
  upperBytes: usize;
  factorWork: f64;
}

const copy = new Buffer();
let cursor: usize = 0;

export function copyBytes(): usize {
  const rows = <usize>rowCount * (offsetof<Step>() + 4 * 8 + 4);
  const variables = <usize>variableCount * offsetof<Variable>() + 2 * <usize>entryCount;
  return offsetof<Header>() + rows + variables + lower.bytes + upper.bytes;
}

/** Where the copy is kept. */
export function reserveCopy(bytes: usize): usize {
  return copy.reserve(bytes);
}

export function writeCopy(): usize {
  if (outdated || updateCount > 0) refactor();
  const header = changetype<Header>(copy.reserve(copyBytes()));
  header.rows = rowCount;
  header.variables = variableCount;
  header.entries = entryCount;
  header.tightRows = tightCount;
  header.lowerBytes = lower.bytes;
  header.upperBytes = upper.bytes;
  header.factorWork = factorWork();
  moveArrays(true, variableAt(0).entries);
  return copy.address;
}

export function restoreCopy(): void {
  const header = changetype<Header>(copy.address);
  const entries = resizeVariables(header.rows, header.variables, header.entries);
  forgetHistory();
  land();
  dropUpdates(header.factorWork);
  resetFactors(header.tightRows, header.lowerBytes, header.upperBytes);
  moveArrays(false, entries);
  const shift = entries - variableAt(0).entries;
  for (let index = 0; index < variableCount; index++) variableAt(index).entries += shift;
}

function moveArrays(out: bool, entries: usize): void {
  const rows = <usize>rowCount;
  cursor = copy.address + offsetof<Header>();
  move(out, changetype<usize>(variableAt(0)), <usize>variableCount * offsetof<Variable>());
  move(out, entries, 2 * <usize>entryCount);
  move(out, values.address, 8 * rows);
  move(out, lowers.address, 8 * rows);
  move(out, uppers.address, 8 * rows);
  move(out, changetype<usize>(basic), 4 * rows);
  move(out, rowWeights.address, 8 * rows);
  move(out, steps, offsetof<Step>() * rows);
  move(out, lower.buffer.address, lower.bytes);
  move(out, upper.buffer.address, upper.bytes);
}

function move(out: bool, address: usize, bytes: usize): void {
  memory.copy(out ? cursor : address, out ? address : cursor, bytes);
  cursor += bytes;
}
