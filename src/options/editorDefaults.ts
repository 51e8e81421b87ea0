import type { SolveOptions } from './options';

/** Where the settings' defaults differ from the command line's: Solve in the editor is there to show the cuts. */
export const EDITOR_DEFAULTS: Partial<SolveOptions> = { lateEnumeration: true };
