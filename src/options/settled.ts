/** A checkpoint's bounds and fixings hold under these options, or its steps are recorded under them. */
export const SETTLED_IN_CHECKPOINT = ['fleet', 'distances', 'cutoff', 'rootOnly', 'ladder', 'certify'] as const;
