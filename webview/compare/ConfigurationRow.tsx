import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DraftConfiguration } from '../../src/experiments/viewMessages';
import { optionsSchema } from '../../src/runs/options';
import { familyColour, seriesColour } from '../shared/colours';
import { Button, Checkbox, TextField } from '../shared/controls';
import { Swatch } from '../shared/layout';
import { Segmented } from '../shared/Segmented';
import { moveFocus } from './arrowKeys';
import { CAPACITY, itemsOf, listOf, OFFERED } from './cutList';
import { Field } from './Field';

interface RowProps {
  index: number;
  configuration: DraftConfiguration;
  onChange(configuration: DraftConfiguration): void;
  onRemove?(): void;
}

/** Past this many vectors beyond the offered ones, as with r1c6, they are left to the text field. */
const MAX_OWN_CHIPS = 6;

export function ConfigurationRow({ index, configuration, onChange, onRemove }: RowProps): VNode {
  const { name, cuts, continues } = configuration;
  const set = (changed: Partial<DraftConfiguration>): void => onChange({ ...configuration, ...changed });
  const items = useMemo(() => itemsOf(cuts), [cuts]);
  const own = items?.filter((item) => !OFFERED.includes(item)) ?? [];
  const toggle = (item: string): void => {
    if (items) set({ cuts: listOf(items.includes(item) ? items.filter((other) => other !== item) : [...items, item]) });
  };
  const text = (key: 'name' | 'cuts' | 'more', label: string, placeholder = ''): VNode => (
    <TextField
      label={`${label} of configuration ${index + 1}`}
      value={configuration[key]}
      placeholder={placeholder}
      testId={`${key}-${index}`}
      onInput={(value) => set({ [key]: value })}
    />
  );
  const choice = (key: 'memory' | 'reach', label: string): VNode => (
    <Field label={label} definition={optionsSchema.shape[key].description}>
      <Segmented
        label={`${label} of ${name}`}
        value={configuration[key]}
        choices={optionsSchema.shape[key].unwrap().options.map((value) => ({ value, label: value }))}
        testId={`${key}-${index}`}
        onChange={(value) => set({ [key]: value })}
      />
    </Field>
  );

  return (
    <div class="configuration" role="group" aria-label={name} style={{ borderLeftColor: seriesColour(index) }}>
      <div class="fields">
        <Field label="Name">{text('name', 'Name')}</Field>
        <Field label="Cuts" definition={optionsSchema.shape.cuts.description} wide>
          {text('cuts', 'Cuts')}
        </Field>
        {!continues && choice('memory', 'Memory')}
        {!continues && choice('reach', 'Reach')}
        {!continues && <Field label="Other options">{text('more', 'Other options', 'tailingOff=false')}</Field>}
      </div>
      <Button
        icon="trash"
        title={`Remove ${name}`}
        testId={`remove-${index}`}
        disabled={!onRemove}
        onClick={() => onRemove?.()}
      />
      <div class="row">
        <div class="chips" role="toolbar" aria-label={`Families of ${name}`} onKeyDown={moveFocus}>
          {[...OFFERED, ...(own.length > MAX_OWN_CHIPS ? [] : own)].map((item, at) => (
            <button
              key={item}
              type="button"
              tabIndex={at === 0 ? 0 : -1}
              disabled={!items}
              aria-pressed={items?.includes(item) ?? false}
              data-testid={`chip-${index}-${item}`}
              onClick={() => toggle(item)}
            >
              <Swatch
                colour={item === CAPACITY ? 'inherit' : familyColour(item)}
                shape={items?.includes(item) ? 'dot' : 'ring'}
              />
              {item}
            </button>
          ))}
        </div>
        {index > 0 && (
          <Checkbox
            checked={continues}
            testId={`continues-${index}`}
            onChange={(checked) => set({ continues: checked })}
          >
            Continues the run above
          </Checkbox>
        )}
      </div>
    </div>
  );
}
