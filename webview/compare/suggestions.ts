import type { Setting } from '../../src/experiments/offeredSettings';

export interface Suggestion {
  label: string;
  description: string;
  /** The whole text, once it is taken. */
  text: string;
}

/** What may complete the last of the settings typed: a name, or else one of its values. */
export function suggestSettings(text: string, settings: Setting[]): Suggestion[] {
  const typed = text.split(';');
  const [written, value] = (typed.pop() ?? '').split('=').map((part) => part.trim());
  const before = typed.map((setting) => `${setting.trim()}; `).join('');
  const plain = (name: string): string => name.replaceAll('-', '').toLowerCase();
  if (value !== undefined) {
    const { name, usual, values = [] } = settings.find(({ name }) => plain(name) === plain(written)) ?? {};
    return values
      .filter((one) => one.startsWith(value) && one !== value)
      .map((one) => ({
        label: one,
        description: one === usual ? 'The default.' : '',
        text: `${before}${name}=${one}`,
      }));
  }
  const taken = typed.map((setting) => plain(setting.split('=')[0].trim()));
  const rank = ({ name }: Setting): number => Number(!plain(name).startsWith(plain(written)));
  return settings
    .filter(({ name }) => plain(name).includes(plain(written)) && !taken.includes(plain(name)))
    .sort((a, b) => rank(a) - rank(b))
    .map(({ name, description, usual, values }) => {
      // Of two values, only the other one is worth typing.
      const other = values.length === 2 ? values.find((one) => one !== usual) : '';
      return { label: name, description: `${description} Default: ${usual}.`, text: `${before}${name}=${other}` };
    });
}
