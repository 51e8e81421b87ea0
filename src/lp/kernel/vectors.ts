import { Doubles, Integers, Singles } from './arrays';
import { rowCount } from './variables';

// Arithmetic on vectors with an entry for each row or position, padded with zeros. `Float` is f64 or f32.

/** Smaller entries of the inverse are rounding noise. */
const NOISE = 1e-13;

/** Terms of a sum are gathered, and added four in one pass. */
const terms = changetype<Integers>(memory.data(16, 16));
/** Kept in the sum's own precision, since V8 would move a conversion into the loop. */
const factors = memory.data(32, 16);
let termCount = 0;
/** Multiplications made, in vectors of 16 bytes. */
export let vectorWork: f64 = 0;

export function paddedCount(): i32 {
  return (rowCount + 7) & ~7;
}

export function bytesOf<Float>(): usize {
  return <usize>paddedCount() * sizeof<Float>();
}

/** Adds a multiple of a vector to the target, by the time that `finishSum` returns. */
export function addTerm<Float>(target: usize, vector: usize, factor: f64): void {
  if (factor === 0) return;
  terms[termCount] = <i32>vector;
  store<Float>(factors + 8 * <usize>termCount, <Float>factor);
  if (++termCount === 4) finishSum<Float>(target);
}

export function finishSum<Float>(target: usize): void {
  if (termCount === 0) return;
  for (; termCount < 4; termCount++) {
    terms[termCount] = terms[0];
    store<Float>(factors + 8 * <usize>termCount, 0);
  }
  termCount = 0;
  const a = <usize>terms[0];
  const b = <usize>terms[1];
  const c = <usize>terms[2];
  const d = <usize>terms[3];
  const timesA = v128.load_splat<Float>(factors, 0);
  const timesB = v128.load_splat<Float>(factors, 8);
  const timesC = v128.load_splat<Float>(factors, 16);
  const timesD = v128.load_splat<Float>(factors, 24);
  const end = bytesOf<Float>();
  for (let at: usize = 0; at < end; at += 32) {
    const low = v128.add<Float>(
      twoProducts<Float>(v128.load(a + at), timesA, v128.load(b + at), timesB),
      twoProducts<Float>(v128.load(c + at), timesC, v128.load(d + at), timesD),
    );
    const high = v128.add<Float>(
      twoProducts<Float>(v128.load(a + at, 16), timesA, v128.load(b + at, 16), timesB),
      twoProducts<Float>(v128.load(c + at, 16), timesC, v128.load(d + at, 16), timesD),
    );
    v128.store(target + at, v128.add<Float>(v128.load(target + at), low));
    v128.store(target + at, v128.add<Float>(v128.load(target + at, 16), high), 16);
  }
  vectorWork += <f64>(end >> 2);
}

/**
 * Subtracts a product of two thin matrices from four columns, in tiles of four by four that stay in registers. For each
 * term `factors` has a number for each column; `panels` has four entries of each term, then the next four, and so on.
 */
export function subtractProduct(
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  panels: usize,
  factors: usize,
  count: i32,
): void {
  const last = factors + ((<usize>count) << 5);
  for (let at: usize = 0, end = (<usize>rowCount) << 3; at < end; at += 32) {
    let lowA = v128.load(a + at);
    let highA = v128.load(a + at, 16);
    let lowB = v128.load(b + at);
    let highB = v128.load(b + at, 16);
    let lowC = v128.load(c + at);
    let highC = v128.load(c + at, 16);
    let lowD = v128.load(d + at);
    let highD = v128.load(d + at, 16);
    let term = factors;
    do {
      const low = v128.load(panels);
      const high = v128.load(panels, 16);
      const forA = v128.load64_splat(term);
      const forB = v128.load64_splat(term, 8);
      const forC = v128.load64_splat(term, 16);
      const forD = v128.load64_splat(term, 24);
      lowA = f64x2.sub(lowA, f64x2.mul(low, forA));
      highA = f64x2.sub(highA, f64x2.mul(high, forA));
      lowB = f64x2.sub(lowB, f64x2.mul(low, forB));
      highB = f64x2.sub(highB, f64x2.mul(high, forB));
      lowC = f64x2.sub(lowC, f64x2.mul(low, forC));
      highC = f64x2.sub(highC, f64x2.mul(high, forC));
      lowD = f64x2.sub(lowD, f64x2.mul(low, forD));
      highD = f64x2.sub(highD, f64x2.mul(high, forD));
      panels += 32;
      term += 32;
    } while (term < last);
    storeFour(a + at, lowA, highA);
    storeFour(b + at, lowB, highB);
    storeFour(c + at, lowC, highC);
    storeFour(d + at, lowD, highD);
  }
  vectorWork += <f64>(2 * count * rowCount);
}

export function storeFour(address: usize, low: v128, high: v128): void {
  v128.store(address, low);
  v128.store(address, high, 16);
}

export function dot<Float>(a: usize, b: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  const end = bytesOf<Float>();
  for (let at: usize = 0; at < end; at += 32) {
    low = v128.add<Float>(low, v128.mul<Float>(v128.load(a + at), v128.load(b + at)));
    high = v128.add<Float>(high, v128.mul<Float>(v128.load(a + at, 16), v128.load(b + at, 16)));
  }
  vectorWork += <f64>(end >> 4);
  return sumOfLanes<Float>(v128.add<Float>(low, high));
}

/** The products of one vector of singles with four others. */
export function fourDots(vector: usize, a: usize, b: usize, c: usize, d: usize): v128 {
  let sumA = f32x4.splat(0);
  let sumB = sumA;
  let sumC = sumA;
  let sumD = sumA;
  const end = bytesOf<f32>();
  for (let at: usize = 0; at < end; at += 32) {
    const low = v128.load(vector + at);
    const high = v128.load(vector + at, 16);
    sumA = f32x4.add(sumA, twoProducts<f32>(low, v128.load(a + at), high, v128.load(a + at, 16)));
    sumB = f32x4.add(sumB, twoProducts<f32>(low, v128.load(b + at), high, v128.load(b + at, 16)));
    sumC = f32x4.add(sumC, twoProducts<f32>(low, v128.load(c + at), high, v128.load(c + at, 16)));
    sumD = f32x4.add(sumD, twoProducts<f32>(low, v128.load(d + at), high, v128.load(d + at, 16)));
  }
  vectorWork += <f64>(end >> 2);
  return addNeighbours(addNeighbours(sumA, sumB), addNeighbours(sumC, sumD));
}

export function addMultiple(target: Doubles, vector: Doubles, factor: f64): void {
  for (let at: usize = 0, end = bytesOf<f64>(); at < end; at += 16) {
    const term = f64x2.mul(v128.load(vector.address + at), f64x2.splat(factor));
    v128.store(target.address + at, f64x2.add(v128.load(target.address + at), term));
  }
}

export function addSquares(target: Singles, vector: Singles): void {
  for (let at: usize = 0, end = bytesOf<f32>(); at < end; at += 16) {
    const value = v128.load(vector.address + at);
    v128.store(target.address + at, f32x4.add(v128.load(target.address + at), f32x4.mul(value, value)));
  }
}

/** Sets `target` to the vector times the factor, without its noise. */
export function scale(target: Doubles, vector: Doubles, factor: f64): void {
  for (let at: usize = 0, end = bytesOf<f64>(); at < end; at += 16) {
    const value = v128.load(vector.address + at);
    const signal = v128.and(value, f64x2.gt(f64x2.abs(value), f64x2.splat(NOISE)));
    v128.store(target.address + at, f64x2.mul(signal, f64x2.splat(factor)));
  }
}

/** Noise is dropped, since its products would be subnormal, which some processors are slow at. */
export function narrow(target: Singles, vector: Doubles): void {
  const noise = f32x4.splat(<f32>NOISE);
  for (let at: usize = 0, end = bytesOf<f32>(); at < end; at += 16) {
    const low = f32x4.demote_f64x2_zero(v128.load(vector.address + 2 * at));
    const high = f32x4.demote_f64x2_zero(v128.load(vector.address + 2 * at, 16));
    const value = v128.shuffle<f64>(low, high, 0, 2);
    v128.store(target.address + at, v128.and(value, f32x4.gt(f32x4.abs(value), noise)));
  }
  vectorWork += <f64>paddedCount();
}

function twoProducts<Float>(a: v128, timesA: v128, b: v128, timesB: v128): v128 {
  return v128.add<Float>(v128.mul<Float>(a, timesA), v128.mul<Float>(b, timesB));
}

function addNeighbours(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

function sumOfLanes<Float>(vector: v128): f64 {
  if (sizeof<Float>() === 8) return f64x2.extract_lane(vector, 0) + f64x2.extract_lane(vector, 1);
  const halves = addNeighbours(vector, vector);
  return <f64>(f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1));
}
