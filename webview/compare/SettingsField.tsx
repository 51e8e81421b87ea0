import type { VNode } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Setting } from '../../src/experiments/offeredSettings';
import { suggestSettings } from './suggestions';

interface SettingsFieldProps {
  /** The accessible name. */
  label: string;
  value: string;
  settings: Setting[];
  testId: string;
  onInput(value: string): void;
}

/** Solver options as text, with suggestions. The toolkit's field hides its input, so it cannot be a combobox. */
export function SettingsField({ label, value, settings, testId, onInput }: SettingsFieldProps): VNode {
  const id = useId();
  const list = useRef<HTMLUListElement>(null);
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const suggestions = useMemo(() => (open ? suggestSettings(value, settings) : []), [open, value]);
  const shown = suggestions.length > 0;
  useLayoutEffect(() => list.current?.children[active]?.scrollIntoView({ block: 'nearest' }), [active]);
  useLayoutEffect(() => list.current?.scrollIntoView({ block: 'nearest' }), [shown]);

  const change = (text: string): void => {
    onInput(text);
    setActive(0);
    setOpen(true);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step && shown) setActive((active + step + suggestions.length) % suggestions.length);
    else if (step) setOpen(true);
    else if (event.key === 'Enter' && shown) change(suggestions[active].text);
    else if (event.key === 'Escape') setOpen(false);
    else return;
    event.preventDefault();
  };
  return (
    <div class="settings-field" data-testid={testId}>
      <input
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={shown}
        aria-controls={id}
        aria-activedescendant={shown ? `${id}-${active}` : undefined}
        placeholder="name=value; …"
        spellcheck={false}
        value={value}
        onInput={(event) => change(event.currentTarget.value)}
        onClick={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {shown && (
        <ul ref={list} id={id} role="listbox" aria-label="Suggestions" onMouseDown={(event) => event.preventDefault()}>
          {suggestions.map(({ label: name, description, text }, index) => (
            <li
              key={name}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => change(text)}
            >
              <b>{name}</b> <span class="small">{description}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
