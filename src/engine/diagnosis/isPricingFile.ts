import { open } from 'node:fs/promises';

export const PRICING_SUFFIX = /(\.pricing)?\.json(\.gz)?$/i;

/** A run file is JSON too, under whatever name. Reading explains a file that is neither, or is not there. */
export async function isPricingFile(path: string): Promise<boolean> {
  if (/\.vrprun$/i.test(path)) return false;
  const file = await open(path).catch(() => null);
  const read = await file?.read(Buffer.alloc(256), 0, 256, 0).catch(() => null);
  await file?.close();
  const head = read?.buffer.toString('utf8', 0, read.bytesRead) ?? '';
  return !/"type"\s*:\s*"header"/.test(head) && (PRICING_SUFFIX.test(path) || /^\s*\{/.test(head));
}
