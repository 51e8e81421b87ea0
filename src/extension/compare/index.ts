import * as vscode from 'vscode';
import { originSchema } from '../../experiments/viewMessages';
import { InputError } from '../../problem/inputError';
import { plainText } from '../notifications';
import type { Services } from '../services';
import { COMPARE, Comparisons } from './comparisons';
import { originOfArguments } from './origin';

export function registerCompare(services: Services): Comparisons {
  const comparisons = new Comparisons(services);

  async function openRecent(): Promise<void> {
    const items = (await comparisons.list()).map(({ folder, title, instances, configurations, modified }) => ({
      folder,
      label: plainText(title),
      description: new Date(modified).toLocaleString(),
      detail: plainText(`${configurations.join(', ')} on ${instances.map(({ name }) => name).join(', ')}`),
    }));
    if (items.length === 0) throw new InputError('There is no recent comparison.');
    const picked = await vscode.window.showQuickPick(items, { title: 'Open Recent Comparison', matchOnDetail: true });
    if (picked) await comparisons.open(picked.folder);
  }

  services.command(COMPARE, async (...args) => comparisons.show(await originOfArguments(args)));
  services.command('cutscope.openRecentComparison', openRecent);
  services.context.subscriptions.push(
    comparisons,
    vscode.window.registerWebviewPanelSerializer(COMPARE, {
      async deserializeWebviewPanel(panel, state: unknown) {
        const origin = originSchema.safeParse((state as { origin?: unknown } | undefined)?.origin).data;
        if (origin) comparisons.restore(panel, origin);
        else panel.dispose();
      },
    }),
  );
  return comparisons;
}
