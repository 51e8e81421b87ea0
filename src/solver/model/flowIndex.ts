import type { FlowRow } from '../../runs/records';

/** Counts a route in 32 flow rows at a time. A row counts the arcs that lead from one of its tails to one of its heads. */
export class FlowIndex {
  /** By word and vertex: a bit for each row. */
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  private readonly counts: Int32Array;

  constructor(
    rows: readonly FlowRow[],
    private readonly size: number,
  ) {
    const tails = (this.tails = new Int32Array(Math.ceil(rows.length / 32) * size));
    const heads = (this.heads = new Int32Array(tails.length));
    this.counts = new Int32Array(rows.length);
    rows.forEach((row, position) => {
      const [first, bit] = [(position >> 5) * size, 1 << (position & 31)];
      if (row.kind === 'edge') {
        for (const [tail, head] of row.directed ? [row.edge] : [row.edge, row.edge.toReversed()]) {
          tails[first + tail] |= bit;
          heads[first + head] |= bit;
        }
      } else {
        for (const customer of row.customers) heads[first + customer] |= bit;
        for (let at = first; at < first + size; at++) tails[at] |= bit & ~heads[at];
      }
    });
  }

  /** By row. The next call overwrites them. */
  count(customers: Uint16Array): Int32Array {
    const { tails, heads, counts, size } = this;
    counts.fill(0);
    for (let first = 0, last = 31; first < heads.length; first += size, last += 32) {
      for (let position = 0, tail = 0; position <= customers.length; position++) {
        const head = position < customers.length ? customers[position] : 0;
        for (let bits = tails[first + tail] & heads[first + head]; bits !== 0; bits &= bits - 1)
          counts[last - Math.clz32(bits & -bits)]++;
        tail = head;
      }
    }
    return counts;
  }
}
