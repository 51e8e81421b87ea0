import { allocateZeroed, relocate } from '../../kernel/arena';
import { Label } from './label';

/** Signatures are read up to 16 at a time, and so past the last one. */
const PADDING = 16;

/** A growing list of labels, with the two fields that scans filter on kept in arrays of their own. */
@unmanaged
export class Shelf {
  count: i32;
  capacity: i32;
  costs: usize;
  signatures: usize;
  labels: usize;

  static create(): Shelf {
    return changetype<Shelf>(allocateZeroed(offsetof<Shelf>()));
  }

  @inline cost(position: i32): f64 {
    return load<f64>(this.costs + ((<usize>position) << 3));
  }

  @inline label(position: i32): Label {
    return load<Label>(this.labels + ((<usize>position) << 2));
  }

  /** A bit for each of the eight labels from `position` on, and before `end`, whose signature avoids `forbidden`. */
  @inline avoiding(position: i32, end: i32, forbidden: v128): i32 {
    const at = this.signatures + ((<usize>position) << 2);
    const zero = i32x4.splat(0);
    const low = i32x4.eq(v128.and(v128.load(at), forbidden), zero);
    const high = i32x4.eq(v128.and(v128.load(at, 16), forbidden), zero);
    const bits = i16x8.bitmask(i16x8.narrow_i32x4_s(low, high));
    return end - position < 8 ? bits & ((1 << (end - position)) - 1) : bits;
  }

  /** On a shelf sorted by cost: how many cost no more, to the next eight. The answer is known to lie in the range. */
  @inline countUpTo(cost: f64, from: i32, to: i32): i32 {
    while (from < to && this.cost(from) <= cost) from += 8;
    return min(from, to);
  }

  push(label: Label): void {
    if (this.count === this.capacity) this.reserve(this.count + 1);
    this.put(this.count++, label.cost, label.signature, label);
  }

  /** Merges in another shelf; both are sorted by cost. Returns the first position that changed. */
  merge(other: Shelf): i32 {
    let mine = this.count - 1;
    this.reserve(this.count + other.count);
    this.count += other.count;
    for (let theirs = other.count - 1; theirs >= 0; theirs--) {
      const cost = other.cost(theirs);
      for (; mine >= 0 && this.cost(mine) > cost; mine--) {
        this.put(mine + theirs + 1, this.cost(mine), this.signature(mine), this.label(mine));
      }
      this.put(mine + theirs + 1, cost, other.signature(theirs), other.label(theirs));
    }
    return mine + 1;
  }

  @inline private signature(position: i32): u32 {
    return load<u32>(this.signatures + ((<usize>position) << 2));
  }

  @inline put(position: i32, cost: f64, signature: u32, label: Label): void {
    store<f64>(this.costs + ((<usize>position) << 3), cost);
    store<u32>(this.signatures + ((<usize>position) << 2), signature);
    store<Label>(this.labels + ((<usize>position) << 2), label);
  }

  private reserve(count: i32): void {
    if (count <= this.capacity) return;
    const used = <usize>this.count;
    this.capacity = max(count * 2, 32);
    const room = <usize>(this.capacity + PADDING);
    this.costs = relocate(this.costs, used << 3, room << 3);
    this.signatures = relocate(this.signatures, used << 2, room << 2);
    this.labels = relocate(this.labels, used << 2, room << 2);
  }
}
