import { allocate, ownRecord } from '../../kernel/arena';
import { HashTable } from './hashTable';
import { vertexCount } from './network';
import { Ranking } from './ranking';
import { Shelf } from './shelf';

/** One thread's working memory, which each of its tasks uses anew. */
@unmanaged
export class Scratch {
  ranking: Ranking;
  shelf: Shelf;
  table: HashTable;
  /** Room for labels. */
  labels: usize;
  labelBytes: usize;
  /** An i32 for each vertex. */
  byVertex: usize;

  @inline static own(): Scratch {
    const scratch = ownRecord<Scratch>();
    if (scratch.labels === 0) scratch.create();
    return scratch;
  }

  private create(): void {
    this.ranking = Ranking.create();
    this.shelf = Shelf.create();
    this.table = HashTable.create();
    this.byVertex = allocate((<usize>vertexCount) << 2);
    this.labelBytes = 1 << 16;
    this.labels = allocate(this.labelBytes);
  }
}
