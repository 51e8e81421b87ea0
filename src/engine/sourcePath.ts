import { fileURLToPath } from 'node:url';

/** The server of a Windows share, as in \\server\share or \\?\UNC\server\share; empty for a path on this machine. */
function hostOf(path: string): string {
  if (/^[\\/]{2}\?[\\/][a-z]:/i.test(path)) return '';
  return /^[\\/]{2,}(?:\?[\\/]UNC[\\/])?([^\\/]*)/i.exec(path)?.[1].toLowerCase() ?? '';
}

/**
 * The path that a run's `source` names, if it may be opened. Windows hands a login to any server that it is sent to,
 * so a run file from elsewhere may name only a server that one of the `familiar` paths is on.
 */
export function sourcePath(source: string | null, familiar: string[]): string | null {
  try {
    const path = source?.startsWith('file:') ? fileURLToPath(source) : source;
    return path !== null && ['', ...familiar.map(hostOf)].includes(hostOf(path)) ? path : null;
  } catch {
    return null;
  }
}
