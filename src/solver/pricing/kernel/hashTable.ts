import { allocateZeroed } from '../../kernel/arena';

/** An open-addressing table of (hash, non-zero item). Its user probes upwards from the hash and compares the items. */
@unmanaged
export class HashTable {
  slots: usize;
  mask: u32;
  count: u32;

  static create(): HashTable {
    const table = changetype<HashTable>(allocateZeroed(offsetof<HashTable>()));
    table.mask = 1023;
    table.slots = allocateZeroed(1024 << 3);
    return table;
  }

  @inline hash(slot: u32): u32 {
    return load<u32>(this.slots + ((<usize>(slot & this.mask)) << 3));
  }

  @inline item(slot: u32): u32 {
    return load<u32>(this.slots + ((<usize>(slot & this.mask)) << 3), 4);
  }

  clear(): void {
    if (this.count > 0) memory.fill(this.slots, 0, (<usize>(this.mask + 1)) << 3);
    this.count = 0;
  }

  add(hash: u32, item: u32): void {
    if (++this.count * 2 > this.mask) this.double();
    this.place(hash, item);
  }

  private place(hash: u32, item: u32): void {
    let slot = hash;
    while (this.item(slot) !== 0) slot++;
    store<u64>(this.slots + ((<usize>(slot & this.mask)) << 3), (<u64>hash) | ((<u64>item) << 32));
  }

  private double(): void {
    const old = this.slots;
    const bytes = (<usize>(this.mask + 1)) << 3;
    this.slots = allocateZeroed(2 * bytes);
    this.mask = 2 * this.mask + 1;
    // From a gap on, so that items of one hash stay in the order of their coming, whatever the table's size.
    let gap: usize = 0;
    while (load<u32>(old + gap, 4) !== 0) gap += 8;
    for (let offset = gap; offset < gap + bytes; offset += 8) {
      const at = old + (offset & (bytes - 1));
      if (load<u32>(at, 4) !== 0) this.place(load<u32>(at), load<u32>(at, 4));
    }
  }
}
