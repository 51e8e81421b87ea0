import type { SolveOptions } from '../../src/options/options';

/** A preset sets only the options that it names, so it combines with others and with the user's entries. */
export interface Preset {
  title: string;
  description: string;
  options: Partial<SolveOptions>;
}

export const PRESETS: Preset[] = [
  {
    title: 'Show the cuts',
    description: "As Solve: label until the root's cutting ends.",
    options: { enumeration: true, lateEnumeration: true, snapshots: true },
  },
  {
    title: 'Fastest',
    description: 'As Solve Fastest: enumerate as soon as the routes are few enough.',
    options: { enumeration: true, lateEnumeration: false },
  },
  {
    title: 'Never enumerate',
    description: 'Label in every round, in the tree too.',
    options: { enumeration: false },
  },
  {
    title: 'Root bound',
    description: 'The bound of elementary routes, with cutting carried to its end and no branching.',
    options: { rootOnly: true, elementary: true, tailingOff: false },
  },
  {
    title: '3SRCs only',
    description: 'Capacity cuts, and subset-row cuts of three rows.',
    options: { cuts: 'capacity,3src' },
  },
];
