import { Buffer, byRow, Doubles, Integers, MOST_ROWS } from './arrays';

// The LP is: minimise cx with Ax + s = 0, within bounds. The slacks s are the first variables, one for each row.
//
// Coefficients are small whole numbers with one sign a column, so a column is a list of rows in which a coefficient of 2
// appears twice, and a product with it needs no multiplication. An entry is the offset of its row in `pairs`. Lists are
// padded to a multiple of four with entries of 0, which point at zeros.

@unmanaged
export class Variable {
  cost: f64;
  lower: f64;
  upper: f64;
  reducedCost: f64;
  /** The squared length of its edge, or 0 while that is unknown. */
  weight: f64;
  /** Its value while the LP is adrift: see drift.ts. */
  guess: f64;
  /** Its entry in the pivot row. */
  alpha: f64;
  sign: f64;
  /** The way it can leave its bound: 1 or -1, or 0 if it is basic or fixed. */
  move: f64;
  /** In the basis, or -1. */
  position: i32;
  entries: usize;
  length: i32;
  /** For one operation at a time: the entries to come, or whether it is wanted. */
  mark: i32;

  @inline row(entry: i32): i32 {
    return ((<i32>load<u16>(this.entries + ((<usize>entry) << 1))) >> 4) - 1;
  }

  @inline append(row: i32): void {
    store<u16>(this.entries + ((<usize>this.length) << 1), (row + 1) << 4);
    this.length++;
  }

  /** The value of a variable that is not basic. */
  @inline get bound(): f64 {
    return this.move < 0 ? this.upper : this.lower;
  }

  @inline leaveBasis(atUpper: bool): void {
    this.position = -1;
    this.move = this.lower === this.upper ? 0 : this.lower === -Infinity || (atUpper && this.upper < Infinity) ? -1 : 1;
  }

  /** Adds a multiple of the column to a vector by row. */
  @inline addTo(vector: Doubles, factor: f64): void {
    const term = this.sign * factor;
    for (let entry = 0, count = this.length; entry < count; entry++) vector[this.row(entry)] += term;
  }

  /** The products of the unsigned column with both vectors in `pairs`. */
  @inline products(): v128 {
    let even = f64x2.splat(0);
    let odd = even;
    for (let at = this.entries, end = at + ((<usize>this.length) << 1); at < end; at += 8) {
      even = f64x2.add(even, f64x2.add(v128.load(load<u16>(at), pairs), v128.load(load<u16>(at, 2), pairs)));
      odd = f64x2.add(odd, f64x2.add(v128.load(load<u16>(at, 4), pairs), v128.load(load<u16>(at, 6), pairs)));
    }
    return f64x2.add(even, odd);
  }

  /** The product of the column with the first vector in `pairs`. */
  @inline product(): f64 {
    return this.sign * f64x2.extract_lane(this.products(), 0);
  }
}

/** Two vectors by row, interleaved. */
const pairs = memory.data(16 * (MOST_ROWS + 1), 16);

export function pairOf(row: i32): usize {
  return pairs + ((<usize>(row + 1)) << 4);
}

export function setPair(row: i32, first: f64, second: f64): void {
  store<f64>((<usize>(row + 1)) << 4, first, pairs);
  store<f64>((<usize>(row + 1)) << 4, second, pairs + 8);
}

export let rowCount = 0;
export let variableCount = 0;
export let entryCount = 0;
/** By position in the basis: the variable's index. */
export const basic = byRow<Integers>();
const records = new Buffer();
let first: usize = 0;
let entries = new Buffer();
let spareEntries = new Buffer();

export function variableAt(index: i32): Variable {
  return changetype<Variable>(first + <usize>index * offsetof<Variable>());
}

export function clearVariables(): void {
  rowCount = variableCount = entryCount = 0;
}

/** Makes room for variables that the caller writes, and returns the address of their entries. */
export function resizeVariables(rows: i32, variables: i32, units: i32): usize {
  rowCount = rows;
  variableCount = variables;
  entryCount = units;
  first = records.reserve(<usize>variables * offsetof<Variable>());
  return entries.reserve((<usize>units) << 1);
}

/** Makes room for blank slacks after the present ones, and blank columns at the end. */
export function insertVariables(rows: i32, columns: i32): void {
  const bytes = offsetof<Variable>();
  first = records.reserve(<usize>(variableCount + rows + columns) * bytes);
  const firstColumn = first + <usize>rowCount * bytes;
  memory.copy(firstColumn + <usize>rows * bytes, firstColumn, <usize>(variableCount - rowCount) * bytes);
  memory.fill(firstColumn, 0, <usize>rows * bytes);
  memory.fill(first + <usize>(variableCount + rows) * bytes, 0, <usize>columns * bytes);
  rowCount += rows;
  variableCount += rows + columns;
}

/** Removes the variables whose indices, less `offset`, are listed in ascending order. */
export function removeVariables(indices: Integers, count: i32, offset: i32): void {
  let kept = 0;
  for (let index = 0, next = 0; index < variableCount; index++) {
    if (next < count && indices[next] + offset === index) next++;
    else memory.copy(changetype<usize>(variableAt(kept++)), changetype<usize>(variableAt(index)), offsetof<Variable>());
  }
  variableCount = kept;
  if (offset === 0) rowCount -= count;
}

/** Lays the columns out afresh, each with room for `mark` more entries. `newRows`, if given, has -1 for a lost row. */
export function repack(newRows: Integers | null): void {
  entryCount = 0;
  for (let index = 0; index < variableCount; index++) {
    entryCount += (variableAt(index).length + variableAt(index).mark + 3) & ~3;
  }
  let free = spareEntries.reserve((<usize>entryCount) << 1);
  memory.fill(free, 0, (<usize>entryCount) << 1);
  for (let index = 0; index < variableCount; index++) {
    const variable = variableAt(index);
    const from = variable.entries;
    const end = from + ((<usize>variable.length) << 1);
    variable.entries = free;
    if (newRows) {
      variable.length = 0;
      for (let at = from; at < end; at += 2) {
        const row = newRows[((<i32>load<u16>(at)) >> 4) - 1];
        if (row >= 0) variable.append(row);
      }
    } else for (let at = from; at < end; at += 8) store<u64>(free + (at - from), load<u64>(at));
    free += (<usize>((variable.length + variable.mark + 3) & ~3)) << 1;
    variable.mark = 0;
    if (variable.position >= 0) basic[variable.position] = index;
  }
  const used = spareEntries;
  spareEntries = entries;
  entries = used;
}
