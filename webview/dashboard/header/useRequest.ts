import { useLayoutEffect, useState } from 'preact/hooks';
import type { RunState } from '../../../src/runs/state';
import type { Request } from '../status';
import type { Channel } from '../tabProps';

/** What the solver was asked and has not done yet, and the way to ask. A round can take minutes to end. */
export function useRequest({ paused, t }: RunState, channel: Channel): [Request | null, (request: Request) => void] {
  const [asked, setAsked] = useState<{ request: Request; t: number } | null>(null);
  // The clock stands during a pause, so a pause at another time is a new one.
  const pausedAnew = paused && t !== asked?.t;
  const met = asked?.request !== 'stop' && (pausedAnew || (asked?.request === 'go' && !paused));
  useLayoutEffect(() => {
    if (met) setAsked(null);
  }, [met, asked]);
  const ask = (request: Request): void => {
    setAsked({ request, t });
    channel.post(request === 'stop' ? { type: 'stop' } : { type: 'pace', pace: request });
  };
  return [met ? null : (asked?.request ?? null), ask];
}
