/**
 * Vectors over GF(2), each with a weight and a parity, among which light sets are sought that sum to zero and are odd.
 * The first vectors are the even unit vectors. As in a simplex tableau, all others are held in terms of a basis, with
 * which each makes a circuit. Those of the lightest basis are good guesses.
 */
export class OddCircuits {
  /** Rows of the tableau that pivots have gone over. */
  steps = 0;
  /** In a vector. The bit after its last is its parity. */
  readonly words: number;
  readonly weights: number[];
  /** The numbers of the vectors in the basis, and of those in the rows of the tableau. */
  private readonly basic: number[];
  private readonly others: number[] = [];
  private readonly tableau: Int32Array;

  constructor(unitWeights: number[], mostVectors: number) {
    this.words = (unitWeights.length + 32) >> 5;
    this.weights = [...unitWeights];
    this.basic = [...unitWeights.keys()];
    this.tableau = new Int32Array(mostVectors * this.words);
  }

  /** Before the first `rebase`. Returns the vector's number. */
  add(vector: Int32Array, weight: number): number {
    this.tableau.set(vector, this.others.length * this.words);
    this.others.push(this.weights.length);
    return this.weights.push(weight) - 1;
  }

  /** Moves to the basis that is lightest by these weights. */
  rebase(weights: readonly number[]): void {
    const { tableau, words, basic, others } = this;
    for (let row = 0; row < others.length; row++) {
      let leaving = -1;
      let heaviest = weights[others[row]];
      for (let word = 0; word < words; word++) {
        for (let bits = tableau[row * words + word]; bits !== 0; bits &= bits - 1) {
          const slot = 32 * word + lowestBit(bits);
          if (slot === basic.length || weights[basic[slot]] <= heaviest) continue;
          heaviest = weights[basic[slot]];
          leaving = slot;
        }
      }
      if (leaving >= 0) this.pivot(row, leaving);
    }
  }

  /** The odd circuits of the basis that weigh less than the limit. */
  lighterThan(limit: number): { members: number[]; weight: number }[] {
    const { tableau, words, basic, others, weights } = this;
    const found = [];
    for (let row = 0; row < others.length; row++) {
      if (((tableau[row * words + words - 1] >>> (basic.length & 31)) & 1) === 0) continue;
      const members = [others[row]];
      let weight = weights[others[row]];
      for (let word = 0; word < words && weight < limit; word++) {
        for (let bits = tableau[row * words + word]; bits !== 0; bits &= bits - 1) {
          const slot = 32 * word + lowestBit(bits);
          if (slot < basic.length) weight += weights[members[members.push(basic[slot]) - 1]];
        }
      }
      if (weight < limit) found.push({ members, weight });
    }
    return found;
  }

  private pivot(row: number, slot: number): void {
    const { tableau, words, basic, others } = this;
    const own = row * words;
    const slotWord = slot >> 5;
    const bit = 1 << (slot & 31);
    // Without its own bit, the row leaves that bit as it is in the others.
    tableau[own + slotWord] ^= bit;
    for (let at = 0, end = others.length * words; at < end; at += words) {
      if ((tableau[at + slotWord] & bit) === 0) continue;
      for (let word = 0; word < words; word++) tableau[at + word] ^= tableau[own + word];
    }
    tableau[own + slotWord] ^= bit;
    [basic[slot], others[row]] = [others[row], basic[slot]];
    this.steps += others.length;
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
