import type { ComponentChildren, VNode } from 'preact';
import { Checkbox, TextField } from '../shared/controls';
import { Icon } from '../shared/Icon';
import { Segmented } from '../shared/Segmented';
import type { Entry } from './draft';

interface FieldProps {
  name: string;
  label: string;
  description: string;
  choices?: string[];
  entry: Entry;
  /** The default, as it would be entered. */
  usual: Entry;
  changed: boolean;
  fault?: string;
  onChange(entry: Entry): void;
  /** A further control, which makes the field as wide as its group. */
  children?: ComponentChildren;
}

/** One value, marked as in VS Code's settings if it differs from the default. */
export function Field(props: FieldProps): VNode {
  const { name, label, description, choices, entry, usual, changed, fault, onChange, children } = props;
  const usualText = typeof usual === 'boolean' ? (usual ? 'on' : 'off') : usual || 'unset';
  const marks = [changed && 'changed', fault && 'faulty', children && 'wide'].filter(Boolean).join(' ');
  return (
    <div class={`field ${marks}`} role="group" aria-label={label} data-testid={`option-${name}`}>
      <div class="field-line">
        {typeof entry === 'boolean' ? (
          <Checkbox checked={entry} onChange={onChange}>
            {label}
          </Checkbox>
        ) : (
          <>
            <span class="field-label">{label}</span>
            {choices ? (
              <Segmented
                label={label}
                value={entry}
                choices={choices.map((value) => ({ value, label: value }))}
                onChange={onChange}
              />
            ) : (
              <TextField label={label} value={entry} placeholder={usualText} onInput={onChange} />
            )}
          </>
        )}
        {(changed || fault) && (
          <button
            type="button"
            class="link undo"
            title={`Back to the default: ${usualText}`}
            aria-label={`${label}: back to the default, ${usualText}`}
            onClick={() => onChange(usual)}
          >
            <Icon name="discard" />
          </button>
        )}
      </div>
      {children}
      {fault && (
        <p class="fault small" role="alert">
          {fault}
        </p>
      )}
      <p class="muted small">{description}</p>
    </div>
  );
}
