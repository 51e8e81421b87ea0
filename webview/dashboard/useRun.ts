import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { hostMessageSchema } from '../../src/messages/messages';
import { onHostMessage, persist, postToHost } from '../shared/host';
import { RunStore } from './runStore';

// Events are applied as they come, but drawing them waits: the user and the solver need the processor more.
const PAUSE_MILLISECONDS = { least: 200, most: 1500 };
const PAUSE_PER_DRAWING_TIME = 4;

/** Of the persisted state, what the host restores the view from. */
export const HOST_KEY = 'dashboardTab';

/** Connects to the host, and renders again when it has news. */
export function useRun(): RunStore {
  const store = useMemo(() => new RunStore(postToHost), []);
  const [drawing, setDrawing] = useState({ began: performance.now() });
  const nextDrawing = useRef(0);

  // This runs after the effects of the charts below it, so it sees their time too.
  useEffect(() => {
    const now = performance.now();
    const { least, most } = PAUSE_MILLISECONDS;
    nextDrawing.current = now + Math.max(least, Math.min(most, PAUSE_PER_DRAWING_TIME * (now - drawing.began)));
  }, [drawing]);

  // Before the first paint, so that the state is on its way meanwhile.
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const draw = (): void => {
      clearTimeout(timer);
      timer = undefined;
      nextDrawing.current = performance.now() + PAUSE_MILLISECONDS.least;
      setDrawing({ began: performance.now() });
    };
    const disconnect = onHostMessage(hostMessageSchema, (message) => {
      if (message.type === 'opening') persist(HOST_KEY, message.tab);
      const blank = store.blank;
      store.receive(message);
      const firstPoint = blank && !store.blank;
      if (message.type === 'events' && store.live && !firstPoint)
        timer ??= setTimeout(draw, nextDrawing.current - performance.now());
      else if (message.type !== 'inspector') draw();
    });
    store.post({ type: 'ready' });
    return () => {
      disconnect();
      clearTimeout(timer);
    };
  }, [store]);
  return store;
}
