// Supplied by the host. Both may throw, which abandons the call; the next one starts from an empty arena.

/** Lets the host stop the call, on request or at its work limit. */
export declare function checkpoint(): void;

/** Asks the host to grow the memory to at least this many pages. */
export declare function reservePages(pages: u32): void;
