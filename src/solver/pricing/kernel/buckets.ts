import { allocate } from '../../kernel/arena';
import { capacity, sidedCount } from './network';

export let levelWidth = 1;
export let levelCount = 0;
let buckets: usize = 0;

@unmanaged
export class Bucket {
  /** The least cost here, and here or in a lower level: the completion bound. */
  leastCost: f64;
  leastCostSoFar: f64;
  /** A range of the vertex's labels. */
  start: i32;
  end: i32;
  /** Of that range, or 0 if it is too short to be worth one. */
  sieve: usize;
}

/** `perHalf` is about the number of levels up to half the capacity. A bucket is valid once its level is closed. */
export function createBuckets(perHalf: i32): void {
  levelWidth = max(1, capacity / (2 * perHalf));
  levelCount = capacity / levelWidth + 1;
  buckets = allocate(<usize>(levelCount * sidedCount) * offsetof<Bucket>());
}

export function levelOf(load: i32): i32 {
  return <i32>(<u32>load / <u32>levelWidth);
}

export function bucketAt(level: i32, vertex: i32): Bucket {
  return changetype<Bucket>(buckets + <usize>(level * sidedCount + vertex) * offsetof<Bucket>());
}
