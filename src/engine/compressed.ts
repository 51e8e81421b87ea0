import { promisify } from 'node:util';
import { constants, gunzip, gunzipSync } from 'node:zlib';
import { decodeText } from '../cvrplib/decode';
import { InputError } from '../problem/inputError';
import { MAX_FILE_BYTES } from '../problem/limits';

/** What other packed files start with. A tar archive has its mark after the name of its first file. */
const PACKED = Object.entries({
  zip: 'PK\x03\x04',
  bzip2: 'BZh91AY',
  xz: '\xfd7zXZ',
  zstd: '(\xb5/\xfd',
  '7z': '7z\xbc\xaf',
});
const TAR_MARK_AT = 257;

function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The text of a file, gzipped or not. */
export async function decodeFile(bytes: Uint8Array): Promise<string> {
  const plain = isGzipped(bytes)
    ? await promisify(gunzip)(bytes, { maxOutputLength: MAX_FILE_BYTES }).catch(refuse)
    : bytes;
  const head = String.fromCharCode(...plain.subarray(0, 2 * TAR_MARK_AT));
  const isTar = head.startsWith('\0ustar', TAR_MARK_AT - 1);
  const packed = isTar ? 'tar' : PACKED.find(([, mark]) => head.startsWith(mark))?.[0];
  if (packed) throw new InputError(`the file is packed with ${packed}: unpack it first`);
  return decodeText(plain);
}

/** The text of a file's first bytes. */
export function decodeHead(bytes: Uint8Array): string {
  if (!isGzipped(bytes)) return decodeText(bytes);
  try {
    return decodeText(gunzipSync(bytes.subarray(0, 4096), { finishFlush: constants.Z_SYNC_FLUSH }));
  } catch (error) {
    return refuse(error as Error);
  }
}

function refuse(error: Error): never {
  if (error instanceof InputError) throw error;
  if (error instanceof RangeError) throw new InputError(`the file unpacks to over ${MAX_FILE_BYTES / 2 ** 20} MB`);
  throw new InputError(`the gzip file is damaged: ${error.message}`);
}
