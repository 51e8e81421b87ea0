import { allocate } from '../../kernel/arena';
import { laneNumber, vertexAt } from './network';
import { Arc, Vertex } from './records';

// A transfer has, for each block of the head: | 16 source positions | 16 source blocks | first block | last block |
const TRANSFER_BYTES: usize = 48;
const NO_SOURCE: u8 = 0x80;

/** The function α of the paper, for all cuts at once: `carry` is its reset, and `visit` its addition. */
export class Lanes {
  /** Renumbers the tail's states for the head; those that the head does not remember are lost. */
  @inline static carry(arc: Arc, head: Vertex, from: usize, to: usize): void {
    let transfer = arc.transfer;
    if (transfer === 0) transfer = buildTransfer(arc, head);
    for (let block = 0, blocks = head.blocks; block < blocks; block++, transfer += TRANSFER_BYTES) {
      const positions = v128.load(transfer);
      const sourceBlocks = v128.load(transfer, 16);
      let states = i8x16.splat(0);
      for (let source = load<i32>(transfer, 32), last = load<i32>(transfer, 36); source <= last; source++) {
        const picked = i8x16.swizzle(v128.load(from + ((<usize>source) << 4)), positions);
        states = v128.or(states, v128.and(picked, i8x16.eq(sourceBlocks, i8x16.splat(<i8>source))));
      }
      v128.store(to + ((<usize>block) << 4), states);
    }
  }

  /** Adds the vertex's multipliers in place, and returns the penalties of the states that reached 1. */
  @inline static visit(vertex: Vertex, states: usize): f64 {
    let penalty: f64 = 0;
    for (let offset: usize = 0, end = (<usize>vertex.blocks) << 4; offset < end; offset += 16) {
      const sums = i8x16.add(v128.load(states + offset), v128.load(vertex.multipliers + offset));
      const denominators = v128.load(vertex.denominators + offset);
      const full = i8x16.ge_u(sums, denominators);
      v128.store(states + offset, i8x16.sub(sums, v128.and(full, denominators)));
      for (let bits = i8x16.bitmask(full); bits !== 0; bits &= bits - 1) {
        penalty += load<f64>(vertex.penalties + ((offset + <usize>ctz(bits)) << 3));
      }
    }
    return penalty;
  }

  @inline static signature(vertex: Vertex, states: usize): u32 {
    const zero = i8x16.splat(0);
    const low = <u32>i8x16.bitmask(i8x16.ne(v128.load(states), zero));
    return vertex.blocks < 2 ? low : low | ((<u32>i8x16.bitmask(i8x16.ne(v128.load(states, 16), zero))) << 16);
  }

  /** The lanes below 32 that are ng-neighbours. */
  static neighbours(vertex: Vertex): u32 {
    let lanes: u32 = 0;
    for (let lane = 0; lane < min(vertex.laneCount, 32); lane++) {
      if (load<f64>(vertex.penalties + ((<usize>lane) << 3)) === Infinity) lanes |= 1 << lane;
    }
    return lanes;
  }

  /** The lanes below 32 that reach 1 when joined with any state but zero. */
  @inline static brimming(vertex: Vertex, states: usize): u32 {
    const one = i8x16.splat(1);
    const low = <u32>i8x16.bitmask(i8x16.ge_u(i8x16.add(v128.load(states), one), v128.load(vertex.denominators)));
    if (vertex.blocks < 2) return low;
    const high = i8x16.ge_u(i8x16.add(v128.load(states, 16), one), v128.load(vertex.denominators, 16));
    return low | ((<u32>i8x16.bitmask(high)) << 16);
  }

  /** Adds what two half routes pay for states that sum to 1 or more; may stop once `limit` is reached. */
  @inline static joinedCost(vertex: Vertex, arriving: usize, resident: usize, cost: f64, limit: f64): f64 {
    for (let offset: usize = 0, end = (<usize>vertex.blocks) << 4; offset < end && cost < limit; offset += 16) {
      const sums = i8x16.add(v128.load(arriving + offset), v128.load(resident + offset));
      const full = i8x16.ge_u(sums, v128.load(vertex.denominators + offset));
      for (let bits = i8x16.bitmask(full); bits !== 0 && cost < limit; bits &= bits - 1) {
        cost += load<f64>(vertex.penalties + ((offset + <usize>ctz(bits)) << 3));
      }
    }
    return cost;
  }
}

function buildTransfer(arc: Arc, head: Vertex): usize {
  arc.transfer = allocate(<usize>head.blocks * TRANSFER_BYTES);
  const tail = vertexAt(arc.tail);
  for (let block = 0; block < head.blocks; block++) {
    const transfer = arc.transfer + <usize>block * TRANSFER_BYTES;
    let first = tail.blocks;
    let last = -1;
    v128.store(transfer, i8x16.splat(<i8>NO_SOURCE));
    for (let lane = block << 4, end = min(lane + 16, head.laneCount); lane < end; lane++) {
      const source = laneNumber(tail.customer, load<i32>(head.lanes + ((<usize>lane) << 2)));
      if (source < 0 || !feeds(tail.customer, load<usize>(head.feeders + ((<usize>lane) << 2)))) continue;
      store<u8>(transfer + (lane & 15), source & 15);
      store<u8>(transfer + (lane & 15), source >> 4, 16);
      first = min(first, source >> 4);
      last = max(last, source >> 4);
    }
    store<i32>(transfer, first, 32);
    store<i32>(transfer, last, 36);
  }
  return arc.transfer;
}

function feeds(tail: i32, feeders: usize): bool {
  if (feeders === 0) return true;
  for (; load<i32>(feeders) !== 0; feeders += 4) if (load<i32>(feeders) === tail) return true;
  return false;
}
