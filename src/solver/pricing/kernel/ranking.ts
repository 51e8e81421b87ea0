import { allocateZeroed, relocate } from '../../kernel/arena';

/** Sorted by cost, then by `first`. What the two integers mean is up to the list's user. */
@unmanaged
export class Entry {
  cost: f64;
  first: u32;
  second: u32;
}

/** A growing list of entries that can be sorted. */
@unmanaged
export class Ranking {
  count: i32;
  capacity: i32;
  entries: usize;

  static create(): Ranking {
    return changetype<Ranking>(allocateZeroed(offsetof<Ranking>()));
  }

  @inline at(position: i32): Entry {
    return changetype<Entry>(this.entries + ((<usize>position) << 4));
  }

  push(cost: f64, first: u32, second: u32): void {
    if (this.count === this.capacity) {
      this.capacity = max(this.count * 2, 256);
      this.entries = relocate(this.entries, (<usize>this.count) << 4, (<usize>this.capacity) << 4);
    }
    const entry = this.at(this.count++);
    entry.cost = cost;
    entry.first = first;
    entry.second = second;
  }

  sort(): void {
    if (this.count > 1) quicksort(this.entries, this.entries + ((<usize>(this.count - 1)) << 4));
  }

  /** Keeps the cheapest `count` entries, and returns the cost of the last. */
  trim(count: i32): f64 {
    this.sort();
    this.count = count;
    return this.at(count - 1).cost;
  }

  @inline static before(a: v128, b: v128): bool {
    const costA = f64x2.extract_lane(a, 0);
    const costB = f64x2.extract_lane(b, 0);
    return costA < costB || (costA === costB && <u32>i32x4.extract_lane(a, 2) < <u32>i32x4.extract_lane(b, 2));
  }
}

/** `first` and `last` are the addresses of the outermost entries. */
function quicksort(first: usize, last: usize): void {
  while (last > first + 16 * 12) {
    const pivot = v128.load(first + (((last - first) >> 5) << 4));
    let left = first;
    let right = last;
    while (left <= right) {
      while (Ranking.before(v128.load(left), pivot)) left += 16;
      while (Ranking.before(pivot, v128.load(right))) right -= 16;
      if (left > right) break;
      const swapped = v128.load(left);
      v128.store(left, v128.load(right));
      v128.store(right, swapped);
      left += 16;
      right -= 16;
    }
    // Recursing into the smaller part bounds the depth.
    if (<u64>right + <u64>left < <u64>first + <u64>last) {
      quicksort(first, right);
      first = left;
    } else {
      quicksort(left, last);
      last = right;
    }
  }
  for (let next = first + 16; next <= last; next += 16) {
    const entry = v128.load(next);
    let hole = next;
    for (; hole > first && Ranking.before(entry, v128.load(hole - 16)); hole -= 16)
      v128.store(hole, v128.load(hole - 16));
    v128.store(hole, entry);
  }
}
