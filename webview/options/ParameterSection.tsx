import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ParameterInfo } from '../../src/options/parameters';
import { TextField } from '../shared/controls';
import { Field } from './Field';
import { PARAMETERS, type ParameterDraft } from './parameterDraft';

interface SectionProps {
  draft: ParameterDraft;
  faults: Partial<ParameterDraft>;
  onChange(entries: Partial<ParameterDraft>): void;
}

/** The tuning parameters, which are many and seldom wanted. */
export function ParameterSection({ draft, faults, onChange }: SectionProps): VNode {
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState('');
  const words = search.toLowerCase().split(/\s+/);
  const isChanged = ({ name, default: usual }: ParameterInfo): boolean =>
    draft[name].trim() !== '' && Number(draft[name]) !== usual;
  const matches = ({ name, description, group }: ParameterInfo): boolean =>
    words.every((word) => `${name} ${description} ${group}`.toLowerCase().includes(word));
  // One with a fault is always there, so that the summary can lead to it.
  const shown = PARAMETERS.filter((parameter) => parameter.name in faults || (open && matches(parameter)));
  const changed = PARAMETERS.filter(isChanged).length;

  const field = (parameter: ParameterInfo): VNode => {
    const { name, description, least, most } = parameter;
    return (
      <Field
        key={name}
        name={name}
        label={name}
        description={`${description} From ${least} to ${most}.`}
        entry={draft[name]}
        usual={String(parameter.default)}
        changed={isChanged(parameter)}
        fault={faults[name]}
        onChange={(entry) => onChange({ [name]: entry })}
      />
    );
  };

  return (
    <details
      class="card parameters"
      data-testid="option-parameters"
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <b>Tuning parameters</b>{' '}
        <span class="muted">{changed > 0 ? `${changed} of ${PARAMETERS.length} changed` : PARAMETERS.length}</span>
      </summary>
      <div class="stack">
        <p class="muted small">
          Any value in its range gives a correct result. An effort is counted work, weighted to resemble seconds.
        </p>
        <TextField
          label="Search the parameters"
          placeholder="Search by name or meaning"
          icon="search"
          testId="parameter-search"
          value={search}
          onInput={setSearch}
        />
        {[...new Set(shown.map(({ group }) => group))].map((title) => (
          <section key={title} class="stack" aria-label={title}>
            <h3>{title}</h3>
            <div class="fields">{shown.filter(({ group }) => group === title).map(field)}</div>
          </section>
        ))}
        {shown.length === 0 && <p class="muted">No parameter matches.</p>}
      </div>
    </details>
  );
}
