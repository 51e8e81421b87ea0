import type { RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** For the inspector's column, and what gives it the focus and brings it into sight after the next render. */
export function useReveal(): [RefObject<HTMLDivElement | null>, () => void] {
  const inspector = useRef<HTMLDivElement>(null);
  const [reveals, setReveals] = useState(0);
  useEffect(() => {
    if (reveals === 0) return;
    inspector.current?.focus({ preventScroll: true });
    inspector.current?.firstElementChild?.scrollIntoView({ block: 'start' });
  }, [reveals]);
  return [inspector, () => setReveals(reveals + 1)];
}
