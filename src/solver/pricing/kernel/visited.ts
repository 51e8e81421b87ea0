import { vertexAt, vertexCount } from './network';
import { Label } from './label';

// In enumeration a label is followed by a Visited record: | label | hash | a bit per customer |

@unmanaged
export class Visited {
  /** Of the set of customers. */
  hash: u32;

  @inline static of(label: Label): Visited {
    return changetype<Visited>(changetype<usize>(label) + vertexAt(label.vertex).labelBytes);
  }

  @inline static bytes(): usize {
    return 8 + ((<usize>Visited.words()) << 3);
  }

  @inline static words(): i32 {
    return (vertexCount + 63) >> 6;
  }

  @inline word(index: i32): u64 {
    return load<u64>(changetype<usize>(this) + ((<usize>index) << 3), 8);
  }

  @inline has(customer: i32): bool {
    return ((this.word(customer >> 6) >> (<u64>customer)) & 1) !== 0;
  }

  /** Becomes `before` with one more step. */
  @inline follow(before: Visited, head: i32): void {
    for (let index = 0; index < Visited.words(); index++) {
      const bit = index === head >> 6 ? (<u64>1) << (<u64>head) : 0;
      store<u64>(changetype<usize>(this) + ((<usize>index) << 3), before.word(index) | bit, 8);
    }
    this.hash = before.hash ^ scramble(head);
  }

  @inline overlaps(other: Visited): bool {
    let common: u64 = 0;
    for (let index = 0; index < Visited.words(); index++) common |= this.word(index) & other.word(index);
    return common !== 0;
  }
}

function scramble(value: u32): u32 {
  value = (value ^ (value >> 16) ^ 0x9e3779b9) * 0x21f0aaad;
  value = (value ^ (value >> 15)) * 0x735a2d97;
  return value ^ (value >> 15);
}
