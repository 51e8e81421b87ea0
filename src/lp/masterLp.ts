import type { Basis, Column, LpModel, LpSolution, Row, SparseVector } from './linearProgram';

/** What kernel/index.ts exports. */
interface Exports {
  memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  clear(): void;
  splitFrom(rows: number): void;
  addColumns(count: number, costs: number, signs: number, starts: number, indices: number): void;
  addRows(count: number, lowers: number, uppers: number, starts: number, indices: number): void;
  deleteColumns(count: number, columns: number): void;
  deleteRows(count: number, rows: number): number;
  prepareProbes(): number;
  aimProbes(count: number, columns: number): void;
  probe(lower: number, upper: number, steps: number): number;
  endProbes(): void;
  setCosts(first: number, count: number, costs: number): void;
  solve(pivotLimit: number, method: number): number;
  objective(): number;
  readSolution(primal: number, dual: number): void;
  readBasis(places: number): void;
  writeBasis(places: number): void;
  copyBytes(): number;
  reserveCopy(bytes: number): number;
  writeCopy(): number;
  restoreCopy(): void;
  pivotCount(): number;
  splittingCount(): number;
  work(): number;
}

/** A sum over columns, and the two bounds that a branching sets on it. */
export interface Split extends SparseVector {
  atMost: number;
  atLeast: number;
}

/** An LP as it was, with its basis. */
export interface LpCopy {
  bytes: number;
  /** Puts it back into the model that it came from, any number of times. */
  restore(): void;
}

const STATUSES = ['optimal', 'limit', 'interrupted', 'failed', 'rough'] as const;

/**
 * `either` chooses by the LP's size and by how far its basis is off. So does `rough`, but where it splits, it stops near an
 * optimum, and without a basis.
 */
const METHODS = ['simplex', 'splitting', 'either', 'rough'] as const;
export type Method = (typeof METHODS)[number];

/** As in kernel/arrays.ts. */
export const MOST_OWN_ROWS = 4000;

/**
 * A simplex method and a splitting method made for the master of column generation, which changes between any two solves.
 *
 * Coefficients must be small whole numbers, of one sign in a column and positive in an added row. Columns are bounded
 * by 0 from below only, and the LP must be feasible and bounded. After a rough solve it cannot be copied or probed.
 */
export class MasterLp implements LpModel {
  rows = 0;
  columns = 0;
  private readonly kernel: Exports;
  /** A deletion was refused, so the kernel no longer holds this LP. */
  private broken = false;
  /** The copy that the kernel holds too. */
  private staged: Uint8Array | null = null;

  /** Splitting is chosen from `splitFrom` rows on. */
  constructor(module: WebAssembly.Module, shouldStop = (): boolean => false, splitFrom = 300) {
    this.kernel = new WebAssembly.Instance(module, { host: { shouldStop } }).exports as unknown as Exports;
    this.kernel.splitFrom(splitFrom);
  }

  get pivots(): number {
    return this.kernel.pivotCount();
  }

  get splittings(): number {
    return this.kernel.splittingCount();
  }

  /** Over the model's life, in units of about one SIMD multiplication. */
  get work(): number {
    return this.kernel.work();
  }

  get bytes(): number {
    return this.kernel.memory.buffer.byteLength;
  }

  addColumns(columns: readonly Column[]): void {
    if (columns.length === 0) return;
    const costs = columns.map(({ cost }) => cost);
    const signs = columns.map(({ values }) => (values[0] < 0 ? -1 : 1));
    if (!this.broken) this.kernel.addColumns(columns.length, ...this.write(columns, costs, signs));
    this.columns += columns.length;
  }

  addRows(rows: readonly Row[]): void {
    if (rows.length === 0) return;
    this.rows += rows.length;
    this.broken ||= this.rows > MOST_OWN_ROWS;
    const lowers = rows.map(({ lower }) => lower);
    const uppers = rows.map(({ upper }) => upper);
    if (!this.broken) this.kernel.addRows(rows.length, ...this.write(rows, lowers, uppers));
  }

  deleteColumns(indices: number[]): void {
    if (indices.length > 0 && !this.broken) this.kernel.deleteColumns(indices.length, this.writeIntegers(indices));
    this.columns -= indices.length;
  }

  deleteRows(indices: number[]): void {
    if (indices.length > 0) this.broken ||= !this.kernel.deleteRows(indices.length, this.writeIntegers(indices));
    this.rows -= indices.length;
  }

  setCosts(from: number, costs: Float64Array): void {
    const address = this.kernel.reserve(costs.byteLength);
    new Float64Array(this.kernel.memory.buffer, address).set(costs);
    if (!this.broken) this.kernel.setCosts(from, costs.length, address);
  }

  clear(): void {
    this.kernel.clear();
    this.rows = this.columns = 0;
    this.broken = false;
  }

  getBasis(): Basis {
    const address = this.kernel.reserve(4 * (this.rows + this.columns));
    this.kernel.readBasis(address);
    const places = new Int32Array(this.kernel.memory.buffer, address, this.rows + this.columns);
    return { rowStatus: places.slice(0, this.rows), colStatus: places.slice(this.rows) };
  }

  /** It need not be a whole basis, nor a regular one. */
  setBasis({ rowStatus, colStatus }: Basis): void {
    const places = new Int32Array(this.rows + this.columns);
    places.set(rowStatus);
    places.set(colStatus, this.rows);
    if (!this.broken) this.kernel.writeBasis(this.writeIntegers(places));
  }

  copy(): LpCopy | null {
    if (this.broken) return null;
    const { kernel, rows, columns } = this;
    const start = kernel.writeCopy();
    const data = (this.staged = new Uint8Array(kernel.memory.buffer, start, kernel.copyBytes()).slice());
    return { bytes: data.length, restore: () => this.restore(data, rows, columns) };
  }

  /**
   * Estimates how far the optimum rises on either side of each split, in so many steps of the splitting method. It is no
   * bound. The LP must be solved, and stays as it is.
   */
  probe(splits: readonly Split[], steps: number, poll: () => void): [number, number][] {
    const { kernel } = this;
    if (this.broken || !kernel.prepareProbes()) return splits.map(() => [0, 0]);
    try {
      return splits.map((split) => {
        poll();
        const units = countUnits([split]);
        const address = kernel.reserve(4 * units);
        expand(split, new Int32Array(kernel.memory.buffer, address, units), 0);
        kernel.aimProbes(units, address);
        return [kernel.probe(-Infinity, split.atMost, steps), kernel.probe(split.atLeast, Infinity, steps)];
      });
    } finally {
      kernel.endProbes();
    }
  }

  solve(pivotLimit: number, method: Method = 'simplex'): (typeof STATUSES)[number] {
    return this.broken ? 'failed' : STATUSES[this.kernel.solve(pivotLimit, METHODS.indexOf(method))];
  }

  objective(): number {
    return this.kernel.objective();
  }

  solution(): LpSolution {
    const { rows, kernel } = this;
    const count = rows + this.columns;
    const address = kernel.reserve(16 * count);
    kernel.readSolution(address, address + 8 * count);
    const numbers = new Float64Array(kernel.memory.buffer, address, 2 * count).slice();
    return {
      objective: this.objective(),
      rowValue: numbers.subarray(0, rows),
      colValue: numbers.subarray(rows, count),
      rowDual: numbers.subarray(count, count + rows),
      colDual: numbers.subarray(count + rows),
    };
  }

  /** The garbage collector takes the kernel. */
  dispose(): void {}

  /** What the model does from here on depends on the copy alone, as it does on nothing after `clear`. */
  private restore(data: Uint8Array, rows: number, columns: number): void {
    const { kernel } = this;
    const address = kernel.reserveCopy(data.length);
    if (this.staged !== data) new Uint8Array(kernel.memory.buffer, address).set((this.staged = data));
    kernel.restoreCopy();
    [this.rows, this.columns, this.broken] = [rows, columns, false];
  }

  private writeIntegers(integers: ArrayLike<number>): number {
    const address = this.kernel.reserve(4 * integers.length);
    new Int32Array(this.kernel.memory.buffer, address).set(integers);
    return address;
  }

  /** The addresses of two numbers for each vector, of the vectors' starts, and of their indices, once for each unit. */
  private write(vectors: readonly SparseVector[], first: number[], second: number[]): [number, number, number, number] {
    const count = vectors.length;
    const units = countUnits(vectors);
    const address = this.kernel.reserve(20 * count + 4 + 4 * units);
    const { buffer } = this.kernel.memory;
    new Float64Array(buffer, address).set(first.concat(second));
    const starts = new Int32Array(buffer, address + 16 * count, count + 1);
    const entries = new Int32Array(buffer, address + 20 * count + 4, units);
    starts[0] = 0;
    for (let vector = 0; vector < count; vector++)
      starts[vector + 1] = expand(vectors[vector], entries, starts[vector]);
    return [address, address + 8 * count, starts.byteOffset, entries.byteOffset];
  }
}

function countUnits(vectors: readonly SparseVector[]): number {
  let units = 0;
  for (const { values } of vectors) for (let at = 0; at < values.length; at++) units += Math.abs(values[at]);
  return units;
}

function expand({ indices, values }: SparseVector, entries: Int32Array, end: number): number {
  for (let at = 0; at < indices.length; at++) {
    for (let units = Math.abs(values[at]); units > 0; units--) entries[end++] = indices[at];
  }
  return end;
}
