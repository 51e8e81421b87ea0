import { ARENA_TOP, GENERATION } from './board';
import { reservePages } from './host';

// A bump allocator: nothing is freed before the next call, so a label costs one addition. Each thread allocates from
// a chunk of its own.

const CHUNK: usize = 1 << 15;

let top: usize = 0;
let end: usize = 0;
/** The bytes that this thread may touch. It does not see another's growing of the memory until it has asked. */
let reach: u64 = 0;
let generation = 0;
let own: usize = 0;

export function clearArena(): void {
  store<u64>(ARENA_TOP, (__heap_base + 127) & ~127);
  store<i32>(GENERATION, load<i32>(GENERATION) + 1);
  followArena();
}

/** Catches up with what other threads have done to the arena. */
export function followArena(): void {
  reachTo(atomic.load<u64>(ARENA_TOP));
  if (generation === load<i32>(GENERATION)) return;
  generation = load<i32>(GENERATION);
  top = end = own = 0;
}

/** Uninitialised, and aligned for SIMD. */
export function allocate(bytes: usize): usize {
  const start = top;
  const aligned = (bytes + 15) & ~15;
  if (aligned >= end - start) return allocateElsewhere(aligned);
  top = start + aligned;
  return start;
}

export function allocateZeroed(bytes: usize): usize {
  const start = allocate(bytes);
  memory.fill(start, 0, bytes);
  return start;
}

/** A larger home for the first `used` bytes. The old one stays as it is. */
export function relocate(start: usize, used: usize, bytes: usize): usize {
  const moved = allocate(bytes);
  memory.copy(moved, start, used);
  return moved;
}

/** The one record that each thread has to itself. It is zero at its first use in a call. */
export function ownRecord<Record>(): Record {
  if (own === 0) own = allocateZeroed(offsetof<Record>());
  return changetype<Record>(own);
}

function allocateElsewhere(bytes: usize): usize {
  if (bytes >= CHUNK >> 2) return claim((<u64>bytes + 127) & ~127);
  const start = claim(CHUNK);
  top = start + bytes;
  end = start + CHUNK;
  return start;
}

function claim(bytes: u64): usize {
  let start: u64;
  do {
    start = atomic.load<u64>(ARENA_TOP);
    reachTo(start + bytes);
  } while (atomic.cmpxchg<u64>(ARENA_TOP, start, start + bytes) !== start);
  return <usize>start;
}

function reachTo(address: u64): void {
  if (address >= reach) reach = (<u64>reservePages(<u32>(address >> 16) + 1)) << 16;
}
