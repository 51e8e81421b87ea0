import type { Entry, Head } from './journal';

/** An entry that says something about a node. */
export type Fact = Entry & { head: Exclude<Head, { kind: 'definition' | 'rung' }> };

/** The journals' entries as a tree, and how high a bound each part of it supports. */
export class Facts {
  private readonly byParent = new Map<string | undefined, Fact[]>();
  private readonly supported = new Map<string | undefined, number>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) {
      const { head } = entry;
      if (head.kind === 'definition' || head.kind === 'rung') continue;
      if (!this.byParent.has(head.parent)) this.byParent.set(head.parent, []);
      this.byParent.get(head.parent)!.push(entry as Fact);
    }
    // The set grows as it is walked. It also passes over the copies of a journal that was given twice.
    const downwards = new Set<string | undefined>([undefined]);
    for (const id of downwards) for (const fact of this.about(id)) for (const next of idsOf(fact)) downwards.add(next);
    for (const id of [...downwards].reverse()) {
      const best = this.about(id).reduce((most, fact) => Math.max(most, this.support(fact)), -Infinity);
      this.supported.set(id, best);
    }
  }

  /** For the whole problem. */
  get bound(): number {
    return this.supported.get(undefined)!;
  }

  /** In the order of the journals. */
  about(id: string | undefined): Fact[] {
    return this.byParent.get(id) ?? [];
  }

  /** With all that builds on the fact. */
  support(fact: Fact): number {
    const { head } = fact;
    const below = Math.min(...idsOf(fact).map((id) => this.supported.get(id) ?? -Infinity));
    if (head.kind === 'branch') return below;
    return 'id' in head ? Math.max(head.bound, Math.min(head.level, below)) : ownBound(fact);
  }
}

/** What the fact shows of its node by itself. */
export function ownBound({ head }: Fact): number {
  return head.kind === 'branch' ? -Infinity : head.kind === 'held' ? head.level : (head.bound ?? Infinity);
}

function idsOf({ head }: Fact): string[] {
  return head.kind === 'branch' ? head.ids : 'id' in head ? [head.id] : [];
}
