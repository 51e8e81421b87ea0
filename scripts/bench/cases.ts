import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';

/** The instances by set, with reference.csv; the yardsticks and the XML100 sample are beside it. */
export const CVRPLIB = resolve(process.env.CVRPLIB_DIR ?? join(__dirname, '..', '..', '..', 'shared', 'cvrplib'));
export const YARDSTICK = join(CVRPLIB, '..', 'yardstick');

export interface Case {
  name: string;
  file: string;
  flags: string[];
  /** In seconds. */
  limit: number;
  /** The published value, and whether it is known to be the optimum under these flags or only an upper bound. */
  value: number;
  exact: boolean;
  /** The peer's CPU seconds on the machine of its table. */
  peer?: number;
  routeClass?: number;
  /** The run is written to a temporary file. */
  recorded?: boolean;
}

export interface Variant {
  name: string;
  flags(item: Case): string[];
}

export interface Suite {
  about: string;
  /** The time that is compared. */
  clock: 'cpu' | 'wall';
  /** Whether the peer's times are scaled to this machine, by the yardstick's. */
  scalesPeer?: boolean;
  /** The flags of the two sides that it compares, unless another side is asked for. */
  sides?: [Variant, Variant];
  /** Leaves out the cases that a first solve does not prove, or proves within this many CPU seconds. */
  longerThan?: number;
  cases(): Case[];
}

type Table = Record<string, string>[];
export const table = (path: string): Table => parse(readFileSync(path, 'utf8'), { columns: true });
