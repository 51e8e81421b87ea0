import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';

const MARGIN = 8;

interface TermProps {
  definition?: string;
  /** False inside something that takes the focus itself; the definition then shows when that has it. */
  focusable?: boolean;
  children: ComponentChildren;
}

/** The name of a metric, which shows its definition on hover and on keyboard focus. */
export function Term({ definition, focusable = true, children }: TermProps): VNode {
  const id = useId();
  const anchor = useRef<HTMLSpanElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    const owner = focusable ? anchor.current : anchor.current?.closest('button');
    if (!owner) return;
    const listeners = new AbortController();
    const { signal } = listeners;
    owner.addEventListener('focus', () => setOpen(owner.matches(':focus-visible')), { signal });
    owner.addEventListener('blur', () => setOpen(false), { signal });
    owner.addEventListener('keydown', (event) => (event as KeyboardEvent).key === 'Escape' && setOpen(false), {
      signal,
    });
    return () => listeners.abort();
  }, [focusable, definition]);

  useLayoutEffect(() => {
    if (!tip.current || !anchor.current) return;
    // As a popover it lies above everything, and no scrolling ancestor clips it.
    tip.current.showPopover();
    const { left, top, bottom } = anchor.current.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height, style } = tip.current;
    style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - width - MARGIN))}px`;
    style.top = `${bottom + height + 2 * MARGIN > innerHeight ? top - height - 4 : bottom + 4}px`;
  }, [open]);

  if (!definition) return <span>{children}</span>;
  return (
    <span
      ref={anchor}
      class="term"
      tabIndex={focusable ? 0 : undefined}
      data-grouped={focusable ? '' : undefined}
      aria-describedby={open ? id : undefined}
      onPointerEnter={() => setOpen(true)}
      onPointerLeave={() => setOpen(false)}
    >
      {children}
      {open && (
        <span ref={tip} id={id} class="tooltip" role="tooltip" popover="manual">
          {definition}
        </span>
      )}
    </span>
  );
}
