import type { VNode } from 'preact';
import { changedOptions } from '../../src/options/changedOptions';
import { parseOptions, type SolveOptions } from '../../src/options/options';
import type { OptionName } from './draft';
import { PRESETS, type Preset } from './presets';

interface PresetBarProps {
  options: SolveOptions;
  onSet(options: Partial<SolveOptions>): void;
}

export function PresetBar({ options, onSet }: PresetBarProps): VNode {
  const holds = (preset: Preset): boolean => changedOptions(options, { ...options, ...preset.options }).length === 0;
  const defaultsFor = (preset: Preset): Partial<SolveOptions> => {
    const defaults = parseOptions({});
    return Object.fromEntries(Object.keys(preset.options).map((name) => [name, defaults[name as OptionName]]));
  };
  return (
    <div class="chips" role="toolbar" aria-label="Presets">
      <span class="muted">Presets</span>
      {PRESETS.map((preset) => (
        <button
          key={preset.title}
          type="button"
          title={preset.description}
          aria-pressed={holds(preset)}
          data-grouped=""
          onClick={() => onSet(holds(preset) ? defaultsFor(preset) : preset.options)}
        >
          {preset.title}
        </button>
      ))}
    </div>
  );
}
