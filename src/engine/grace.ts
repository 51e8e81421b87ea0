import { GRACE_MS } from './protocol';

/** Calls `kill` after the delay and the grace period, or later if the job is then saving. Returns what calls that off. */
export function afterGrace(isSaving: () => boolean, kill: () => void, delayMs = 0): () => void {
  const expire = (): void => {
    if (isSaving()) timer = setTimeout(expire, GRACE_MS);
    else kill();
  };
  let timer = setTimeout(expire, delayMs + GRACE_MS);
  return () => clearTimeout(timer);
}
