import { Buffer } from './arrays';
import { forgetHistory, lowers, uppers, values } from './basis';
import { growInverse, inverseColumn, inverseHasRoom, settle } from './inverse';
import { basic, entryCount, resizeVariables, rowCount, Variable, variableAt, variableCount } from './variables';
import { bytesOf } from './vectors';

// A copy of the LP with its inverse: three counts, and then the arrays in the order of `moveArrays`.

const HEADER: usize = 16;
const copy = new Buffer();
let cursor: usize = 0;

export function copyBytes(): usize {
  const rows = <usize>rowCount * (bytesOf<f64>() + 3 * 8 + 4);
  return HEADER + rows + <usize>variableCount * offsetof<Variable>() + 2 * <usize>entryCount;
}

/** Where the copy is kept. */
export function reserveCopy(bytes: usize): usize {
  return copy.reserve(bytes);
}

export function writeCopy(): usize {
  settle();
  const address = copy.reserve(copyBytes());
  store<i32>(address, rowCount);
  store<i32>(address, variableCount, 4);
  store<i32>(address, entryCount, 8);
  moveArrays(true, variableAt(0).entries);
  return address;
}

export function restoreCopy(): void {
  const entries = resizeVariables(load<i32>(copy.address), load<i32>(copy.address, 4), load<i32>(copy.address, 8));
  forgetHistory();
  if (!inverseHasRoom()) growInverse(0);
  moveArrays(false, entries);
  const shift = entries - variableAt(0).entries;
  for (let index = 0; index < variableCount; index++) variableAt(index).entries += shift;
}

function moveArrays(out: bool, entries: usize): void {
  const rows = <usize>rowCount;
  cursor = copy.address + HEADER;
  for (let row = 0; row < rowCount; row++) move(out, inverseColumn(row).address, bytesOf<f64>());
  move(out, changetype<usize>(variableAt(0)), <usize>variableCount * offsetof<Variable>());
  move(out, entries, 2 * <usize>entryCount);
  move(out, values.address, 8 * rows);
  move(out, lowers.address, 8 * rows);
  move(out, uppers.address, 8 * rows);
  move(out, changetype<usize>(basic), 4 * rows);
}

function move(out: bool, address: usize, bytes: usize): void {
  memory.copy(out ? cursor : address, out ? address : cursor, bytes);
  cursor += bytes;
}
