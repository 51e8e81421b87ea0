import type { DraftConfiguration } from '../../src/experiments/draft';
import { unusedName } from '../../src/runs/unusedName';

/** A preset's configurations, followed by those of the user: the ones that no preset has. */
export function withPreset(
  preset: DraftConfiguration[],
  current: DraftConfiguration[],
  offered: DraftConfiguration[],
): DraftConfiguration[] {
  const fields = ({ name, cuts, memory, reach, more }: DraftConfiguration): string =>
    JSON.stringify([name, cuts, memory, reach, more]);
  const ready = new Set(offered.map(fields));
  const isOwn = (index: number): boolean => index >= 0 && !ready.has(fields(current[index]));
  const chosen = [...preset];
  current.forEach((own, index) => {
    if (!isOwn(index)) return;
    chosen.push({ ...own, name: unusedName(own.name, chosen), continues: own.continues && isOwn(index - 1) });
  });
  return chosen;
}
