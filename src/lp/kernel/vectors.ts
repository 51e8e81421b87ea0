import { Doubles, Integers, Singles } from './arrays';
import { rowCount } from './variables';

// Arithmetic on vectors with an entry for each row or position, padded with zeros. `Float` is f64 or f32.

/** Smaller entries of the inverse are rounding noise. */
const NOISE = 1e-13;

/** Terms of a sum are gathered, and added four in one pass. */
const terms = changetype<Integers>(memory.data(16, 16));
const factors = changetype<Doubles>(memory.data(32, 16));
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
  factors[termCount++] = factor;
  if (termCount === 4) finishSum<Float>(target);
}

export function finishSum<Float>(target: usize): void {
  if (termCount === 0) return;
  for (; termCount < 4; termCount++) {
    terms[termCount] = terms[0];
    factors[termCount] = 0;
  }
  termCount = 0;
  const a = <usize>terms[0];
  const b = <usize>terms[1];
  const c = <usize>terms[2];
  const d = <usize>terms[3];
  const timesA = v128.splat<Float>(<Float>factors[0]);
  const timesB = v128.splat<Float>(<Float>factors[1]);
  const timesC = v128.splat<Float>(<Float>factors[2]);
  const timesD = v128.splat<Float>(<Float>factors[3]);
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

/** Subtracts from both targets a combination of four vectors, `gap` bytes apart. So are the factors of each target. */
export function subtractFour(x: usize, y: usize, vectors: usize, forX: usize, forY: usize, gap: usize): void {
  const xa = v128.load64_splat(forX);
  const xb = v128.load64_splat(forX + gap);
  const xc = v128.load64_splat(forX + 2 * gap);
  const xd = v128.load64_splat(forX + 3 * gap);
  const ya = v128.load64_splat(forY);
  const yb = v128.load64_splat(forY + gap);
  const yc = v128.load64_splat(forY + 2 * gap);
  const yd = v128.load64_splat(forY + 3 * gap);
  const second = vectors + gap;
  const third = second + gap;
  const fourth = third + gap;
  const end = (<usize>rowCount) << 3;
  for (let at: usize = 0; at < end; at += 16) {
    const a = v128.load(vectors + at);
    const b = v128.load(second + at);
    const restX = f64x2.sub(v128.load(x + at), twoProducts<f64>(a, xa, b, xb));
    const restY = f64x2.sub(v128.load(y + at), twoProducts<f64>(a, ya, b, yb));
    const c = v128.load(third + at);
    const d = v128.load(fourth + at);
    v128.store(x + at, f64x2.sub(restX, twoProducts<f64>(c, xc, d, xd)));
    v128.store(y + at, f64x2.sub(restY, twoProducts<f64>(c, yc, d, yd)));
  }
  vectorWork += <f64>(end >> 1);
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
