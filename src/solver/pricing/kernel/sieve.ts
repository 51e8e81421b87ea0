// Signatures turned on their side, so that one instruction tests a lane of 128 labels.
// A block has a vector for each of the 32 lanes, with a bit for each of its labels.

export const SIEVE_BLOCK = 128;
const BLOCK_BYTES = 512;

export function sieveBytes(labels: i32): usize {
  return <usize>((labels + SIEVE_BLOCK - 1) / SIEVE_BLOCK) * BLOCK_BYTES;
}

/** From the label at `from` on. Reads up to 15 signatures past the last, so the bits past `count` mean nothing. */
export function fillSieve(sieve: usize, signatures: usize, from: i32, count: i32, lanes: i32): void {
  for (let position = from & ~15; position < count; position += 16) {
    const source = signatures + ((<usize>position) << 2);
    const a = byByte(v128.load(source));
    const b = byByte(v128.load(source, 16));
    const c = byByte(v128.load(source, 32));
    const d = byByte(v128.load(source, 48));
    const target = sieve + <usize>((position >> 7) * BLOCK_BYTES + ((position & 127) >> 3));
    const lowAb = i32x4.shuffle(a, b, 0, 4, 1, 5);
    const lowCd = i32x4.shuffle(c, d, 0, 4, 1, 5);
    spread(i64x2.shuffle(lowAb, lowCd, 0, 2), target);
    if (lanes > 8) spread(i64x2.shuffle(lowAb, lowCd, 1, 3), target + 128);
    if (lanes <= 16) continue;
    const highAb = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const highCd = i32x4.shuffle(c, d, 2, 6, 3, 7);
    spread(i64x2.shuffle(highAb, highCd, 0, 2), target + 256);
    if (lanes > 24) spread(i64x2.shuffle(highAb, highCd, 1, 3), target + 384);
  }
}

/** The first bytes of four signatures, then their second bytes, and so on. */
function byByte(signatures: v128): v128 {
  return i8x16.shuffle(signatures, signatures, 0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15);
}

/** One byte of 16 signatures, into the vectors of its eight lanes. */
function spread(bytes: v128, target: usize): void {
  for (let lane: usize = 8; lane > 0; lane--) {
    store<u16>(target + ((lane - 1) << 4), i8x16.bitmask(bytes));
    bytes = i8x16.add(bytes, bytes);
  }
}

export class Sieve {
  /** A bit for each label of the block at `position` whose signature avoids `forbidden`. */
  @inline static avoiding(sieve: usize, position: i32, forbidden: u32): v128 {
    const block = sieve + <usize>position * (BLOCK_BYTES / SIEVE_BLOCK);
    let ruledOut = i64x2.splat(0);
    for (let lanes = forbidden; lanes !== 0; lanes &= lanes - 1) {
      ruledOut = v128.or(ruledOut, v128.load(block + ((<usize>ctz(lanes)) << 4)));
    }
    return v128.not(ruledOut);
  }
}
