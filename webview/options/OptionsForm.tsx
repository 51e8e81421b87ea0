import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Form } from '../../src/runs/formMessages';
import type { OptionInfo } from '../../src/runs/optionTable';
import { Button } from '../shared/controls';
import { Banner, Card } from '../shared/layout';
import { readDraft, toDraft, toEntry, type Draft } from './draft';
import { FamilyPicker } from './FamilyPicker';
import { Field } from './Field';
import { groupsWithout, labelOf } from './groups';
import { PresetBar } from './PresetBar';
import { request } from './request';
import { Summary } from './Summary';

export type Submission = null | 'starting' | { refusal: string };

interface OptionsFormProps {
  form: Form;
  submission: Submission;
  onSubmission(submission: Submission): void;
}

export function OptionsForm({ form, submission, onSubmission }: OptionsFormProps): VNode {
  const [draft, setDraft] = useState(() => toDraft(form.options));
  const { options, faults } = useMemo(() => readDraft(draft), [draft]);
  const ready = Object.keys(faults).length === 0 && submission !== 'starting';
  const set = (entries: Partial<Draft>): void => setDraft((before) => ({ ...before, ...entries }));
  const submit = (): void => {
    if (!ready) return;
    onSubmission('starting');
    request({ type: 'submit', options });
  };
  useEffect(() => {
    const onKeyDown = ({ key, ctrlKey, metaKey }: KeyboardEvent): unknown =>
      key === 'Enter' && (ctrlKey || metaKey) && submit();
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });

  const field = (option: OptionInfo): VNode => {
    const { name, description, choices } = option;
    const automatic = name in form.automatic ? ` Here auto means ${form.automatic[name]}.` : '';
    return (
      <Field
        key={name}
        name={name}
        label={labelOf(option)}
        description={description + automatic}
        choices={choices}
        entry={draft[name]}
        usual={toEntry(option.default)}
        changed={options[name] !== option.default}
        fault={faults[name]}
        onChange={(entry) => set({ [name]: entry })}
      >
        {name === 'cuts' && (
          <FamilyPicker list={String(faults.cuts ? draft.cuts : options.cuts)} onChange={(cuts) => set({ cuts })} />
        )}
      </Field>
    );
  };

  return (
    <div class="options-form">
      <header class="stack">
        <div>
          <h1>{form.title}</h1>
          <p class="muted">{form.about}</p>
        </div>
        <PresetBar options={options} onSet={(chosen) => set(toDraft(chosen))} />
      </header>
      <main class="page">
        {groupsWithout(form.hidden ?? []).map(({ title, options: members }) => (
          <Card key={title} title={title}>
            <div class="fields">{members.map(field)}</div>
          </Card>
        ))}
      </main>
      <footer>
        {submission !== null && submission !== 'starting' && (
          <Banner level="error" testId="refusal">
            {submission.refusal}
          </Banner>
        )}
        <Summary options={options} faults={faults} origin={form.origin} />
        <div class="row">
          <Button title="Back to what the form started with" onClick={() => setDraft(toDraft(form.options))}>
            Reset
          </Button>
          <Button testId="cancel" onClick={() => request({ type: 'cancel' })}>
            Cancel
          </Button>
          <Button
            appearance="primary"
            icon="play"
            title="Ctrl+Enter"
            testId="submit"
            disabled={!ready}
            onClick={submit}
          >
            {submission === 'starting' ? 'Starting…' : form.action}
          </Button>
        </div>
      </footer>
    </div>
  );
}
