// What the simplex kernel imports; ../denseSimplex.ts provides it.

export declare function shouldStop(): bool;
