// The only importer of the toolkit, which is archived upstream: replacing it means rewriting this file alone.
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
  vsCodePanels,
  vsCodePanelTab,
  vsCodePanelView,
  vsCodeTextField,
} from '@vscode/webview-ui-toolkit';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from './Icon';

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeCheckbox(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodePanels(),
  vsCodePanelTab(),
  vsCodePanelView(),
  vsCodeTextField(),
);

declare module 'preact' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to declare custom elements
  namespace JSX {
    interface IntrinsicElements {
      [element: `vscode-${string}`]: Record<string, unknown>;
    }
  }
}

type Control = HTMLElement & { value: string; checked: boolean; activeid: string };
const controlOf = (event: Event): Control => event.currentTarget as Control;

interface Common {
  disabled?: boolean;
  testId?: string;
}

export interface Choice<Value extends string> {
  value: Value;
  label: string;
}

interface ButtonProps extends Common {
  onClick(): void;
  /** `icon` by default when there are no children, else `secondary`. */
  appearance?: 'primary' | 'secondary' | 'icon';
  /** A codicon's name. */
  icon?: string;
  /** The tooltip, and the accessible name of a button without text. */
  title?: string;
  /** In a toolbar, whose buttons share one stop of the Tab key. */
  grouped?: boolean;
  children?: ComponentChildren;
}

export function Button(props: ButtonProps): VNode {
  const { onClick, appearance, icon, title, grouped, disabled, testId, children } = props;
  return (
    <vscode-button
      appearance={appearance ?? (children ? 'secondary' : 'icon')}
      aria-label={children ? undefined : title}
      title={title ?? ''}
      disabled={disabled ?? false}
      data-testid={testId}
      data-grouped={grouped ? '' : undefined}
      onClick={() => disabled || onClick()}
    >
      {icon && <Icon name={icon} slot={children ? 'start' : undefined} />}
      {children}
    </vscode-button>
  );
}

interface CheckboxProps extends Common {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}

export function Checkbox({ checked, onChange, disabled, testId, children }: CheckboxProps): VNode {
  // The toolkit also reports changes that we made ourselves.
  const report = (event: Event): unknown => controlOf(event).checked !== checked && onChange(!checked);
  return (
    <vscode-checkbox checked={checked} disabled={disabled ?? false} data-testid={testId} onChange={report}>
      {children}
    </vscode-checkbox>
  );
}

interface DropdownProps<Value extends string> extends Common {
  /** The accessible name. */
  label: string;
  value: Value;
  choices: readonly Choice<Value>[];
  onChange(value: Value): void;
}

export function Dropdown<Value extends string>(props: DropdownProps<Value>): VNode {
  const { label, value, choices, onChange, disabled, testId } = props;
  return (
    <vscode-dropdown
      aria-label={label}
      value={value}
      disabled={disabled ?? false}
      data-testid={testId}
      onChange={(event: Event) => controlOf(event).value !== value && onChange(controlOf(event).value as Value)}
    >
      {choices.map((choice) => (
        <vscode-option key={choice.value} value={choice.value} selected={choice.value === value}>
          {choice.label}
        </vscode-option>
      ))}
    </vscode-dropdown>
  );
}

interface TextFieldProps extends Common {
  /** The accessible name; children are a visible label. */
  label: string;
  value: string;
  onInput(value: string): void;
  onEnter?(): void;
  placeholder?: string;
  icon?: string;
  children?: ComponentChildren;
}

export function TextField(props: TextFieldProps): VNode {
  const { label, value, onInput, onEnter, placeholder, icon, disabled, testId, children } = props;
  const field = useRef<HTMLElement>(null);
  // The toolkit writes a name of its own over ours when the field is connected.
  useLayoutEffect(() => field.current?.setAttribute('aria-label', label), [label]);
  return (
    <vscode-text-field
      ref={field}
      value={value}
      placeholder={placeholder ?? ''}
      disabled={disabled ?? false}
      data-testid={testId}
      onInput={(event: Event) => onInput(controlOf(event).value)}
      onKeyDown={(event: KeyboardEvent) => event.key === 'Enter' && onEnter?.()}
    >
      {children}
      {icon && <Icon name={icon} slot="start" />}
    </vscode-text-field>
  );
}

interface TabsProps<Value extends string> {
  label: string;
  tabs: readonly Choice<Value>[];
  value: Value;
  onChange(value: Value): void;
  /** At the right end of the row of tabs. */
  aside?: ComponentChildren;
  /** The content of the selected tab. */
  children: ComponentChildren;
}

export function Tabs<Value extends string>({ label, tabs, value, onChange, aside, children }: TabsProps<Value>): VNode {
  const report = (event: Event): void => {
    // Changes of the controls inside a tab bubble up to here.
    if (event.target === event.currentTarget) onChange(controlOf(event).activeid.replace('tab-', '') as Value);
  };
  // Enter on a tab leads past all that lies before its table.
  const descend = ({ key, target, currentTarget }: KeyboardEvent): void => {
    if (key !== 'Enter' || (target as HTMLElement).localName !== 'vscode-panel-tab') return;
    const view = (currentTarget as HTMLElement).querySelector(`#view-${value}`);
    const within = (selector: string): HTMLElement | null | undefined => view?.querySelector<HTMLElement>(selector);
    (within('[role=grid]') ?? within('vscode-button'))?.focus();
  };
  return (
    <vscode-panels aria-label={label} activeid={`tab-${value}`} onChange={report} onKeyDown={descend}>
      {tabs.map((tab) => (
        <vscode-panel-tab key={`tab-${tab.value}`} id={`tab-${tab.value}`} data-testid={`tab-${tab.value}`}>
          {tab.label}
        </vscode-panel-tab>
      ))}
      {tabs.map((tab) => (
        <vscode-panel-view key={`view-${tab.value}`} id={`view-${tab.value}`}>
          {tab.value === value && children}
        </vscode-panel-view>
      ))}
      {aside && <div slot="end">{aside}</div>}
    </vscode-panels>
  );
}
