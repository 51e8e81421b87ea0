import { usableMemoryBytes } from './machine';
import { MEGABYTE } from './protocol';

const LARGEST_DEFAULT = 4096 * MEGABYTE;

/** The `memoryLimit` option in bytes. */
export function memoryLimitBytes(megabytes: number | null): number {
  if (megabytes !== null) return Math.round(megabytes * MEGABYTE);
  return Math.min(Math.floor(usableMemoryBytes() / 2), LARGEST_DEFAULT);
}
