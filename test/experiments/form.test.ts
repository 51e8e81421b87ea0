import { describe, expect, it } from 'vitest';
import { resolveConfigurations } from '../../src/experiments/configuration';
import { draftConfigurations } from '../../src/experiments/draft';
import { offeredSettings } from '../../src/experiments/offeredSettings';
import { PRESETS, trialsOf } from '../../src/experiments/presets';
import { parseSettings } from '../../src/experiments/settings';
import { withPreset } from '../../webview/compare/presetChoice';
import { suggestSettings } from '../../webview/compare/suggestions';

describe('a preset', () => {
  const drafts = PRESETS.map(({ configurations }) => draftConfigurations(configurations));
  const [steps, , , memory] = drafts;
  const choose = (preset, current) => withPreset(preset, current, drafts.flat());

  it('replaces another preset', () => {
    expect(choose(memory, steps)).toEqual(memory);
  });

  it('keeps what the user added or edited, under a name that is free', () => {
    const edited = { ...memory[1], more: 'ngSize=12' };
    const step = { ...steps[4], name: 'mine' };
    expect(choose(memory, [memory[0], edited, ...steps, step]).slice(3)).toEqual([
      { ...edited, name: 'arc (2)' },
      { ...step, continues: false },
    ]);
  });
});

describe('a family from the Study', () => {
  const cutsOf = (family) => resolveConfigurations(trialsOf([family]), {}).map(({ cuts }) => cuts);

  it('is added to 3SRCs and to the nine', () => {
    const vector = '4:3:3:2:1:1/5';
    expect(cutsOf(vector)).toEqual([
      'capacity,3src',
      `capacity,3src,${vector}`,
      'capacity,r1c',
      `capacity,r1c,${vector}`,
    ]);
  });

  it.each(['1:1:1/2', '3:2:2:1:1/5'])('is left out of the nine if it is one of them, as %s', (family) => {
    const last = cutsOf(family)[3].split(',');
    expect([last.length, last.includes(family)]).toEqual([9, false]);
  });
});

describe('suggestions', () => {
  const offered = (text) => suggestSettings(text, offeredSettings()).map((suggestion) => suggestion.text);

  it('complete the last name, with the other value of a switch', () => {
    expect(offered('seed=2;tailing-o')[0]).toBe('seed=2; tailingOff=false');
    expect(offered('rooto')).toEqual(['rootOnly=false']);
    expect(offered('ngSize=9; ngS')).not.toContain('ngSize=9; ngSize=');
  });

  it('complete a value', () => {
    expect(offered('rollback=')).toEqual(['rollback=round', 'rollback=blame', 'rollback=off']);
    expect(offered('rollback=off')).toEqual([]);
  });

  it('are all names that the form accepts', () => {
    expect(offered('').length).toBeGreaterThan(20);
    for (const text of offered('')) expect(() => parseSettings(text.replace(/=$/, '=1'))).not.toThrow();
  });
});
