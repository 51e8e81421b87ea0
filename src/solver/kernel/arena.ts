import { reservePages } from './host';

// A bump allocator: nothing is freed before the next call, so a label costs one addition.

let top: usize = 0;
let end: usize = 0;

export function clearArena(): void {
  top = (__heap_base + 15) & ~15;
  end = (<usize>memory.size()) << 16;
}

/** Uninitialised, and aligned for SIMD. */
export function allocate(bytes: usize): usize {
  const start = top;
  const aligned = (bytes + 15) & ~15;
  if (aligned > end - start) grow(aligned);
  top = start + aligned;
  return start;
}

export function allocateZeroed(bytes: usize): usize {
  const start = allocate(bytes);
  memory.fill(start, 0, bytes);
  return start;
}

/** A larger home for the first `used` bytes. */
export function relocate(start: usize, used: usize, bytes: usize): usize {
  const moved = allocate(bytes);
  memory.copy(moved, start, used);
  return moved;
}

function grow(bytes: usize): void {
  reservePages(<u32>((<u64>top + <u64>bytes) >> 16) + 1);
  end = (<usize>memory.size()) << 16;
}
