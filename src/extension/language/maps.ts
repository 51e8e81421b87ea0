import * as vscode from 'vscode';
import { z } from 'zod';
import { fileName, targetUri } from '../instances';
import { plainText } from '../notifications';
import type { Services } from '../services';
import { viewsColumn } from '../viewsGroup';
import type { Checks } from './checks';
import { MapPanel } from './mapPanel';
import type { Snapshots } from './snapshots';

const VIEW_TYPE = 'cutscope.map';
const storedState = z.object({ uri: z.string() });

/** The Show Map command, with one map for each file. Returns the maps that are open. */
export function registerMaps(services: Services, snapshots: Snapshots, checks: Checks): ReadonlySet<MapPanel> {
  const maps = new Set<MapPanel>();
  const adopt = (panel: vscode.WebviewPanel, uri: vscode.Uri): void => {
    const map = new MapPanel(services, snapshots, checks, panel, uri);
    maps.add(map);
    panel.onDidDispose(() => maps.delete(map));
  };

  services.command('cutscope.showMap', (argument) => {
    const uri = targetUri(argument);
    const open = [...maps].find((map) => map.uri.toString() === uri.toString());
    if (open) return open.panel.reveal(undefined, true);
    const beside = { viewColumn: viewsColumn(), preserveFocus: true };
    adopt(vscode.window.createWebviewPanel(VIEW_TYPE, `Map of ${plainText(fileName(uri))}`, beside), uri);
  });
  services.context.subscriptions.push(
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      async deserializeWebviewPanel(panel, state) {
        const stored = storedState.safeParse(state);
        if (stored.success) adopt(panel, vscode.Uri.parse(stored.data.uri));
        else panel.dispose();
      },
    }),
  );
  return maps;
}
