import * as vscode from 'vscode';
import { isFinished } from '../../runs/records';
import type { Row } from './outline';
import { wordComparison, wordPart, wordRun, wordSplit, type Wording } from './wording';

/** Without arguments: VS Code forgets those when a live row is drawn anew, which would lose the click. */
const OPEN = { title: 'Open', command: 'cutscope.runs.open' };

export function itemOf(row: Row): vscode.TreeItem {
  const { Collapsed, Expanded, None } = vscode.TreeItemCollapsibleState;
  const common = {
    // VS Code remembers by id that a row was not expanded, also when it had no children to show.
    id: `${row.id}${row.children.length > 0 ? '+' : ''}`,
    collapsibleState: row.children.length === 0 ? None : row.kind === 'split' ? Collapsed : Expanded,
    contextValue: [row.kind, ...traitsOf(row).filter(Boolean)].join(' '),
  };
  if (row.kind === 'instance') {
    return { ...common, label: row.name, description: row.hint, tooltip: row.source ?? row.name };
  }
  const { icon, colour, ...text } = wordingOf(row);
  const iconPath = new vscode.ThemeIcon(icon, colour === undefined ? undefined : new vscode.ThemeColor(colour));
  const accessibilityInformation = { label: `${text.label}, ${text.description}` };
  return { ...common, ...text, iconPath, accessibilityInformation, command: row.kind === 'split' ? undefined : OPEN };
}

function wordingOf(row: Exclude<Row, { kind: 'instance' }>): Wording {
  if (row.kind === 'split') return wordSplit(row.entry);
  if (row.kind === 'part') return wordPart(row.part);
  return row.kind === 'run' ? wordRun(row.entry) : wordComparison(row.entry);
}

/** The words that the menus in contributes.json test for. */
function traitsOf(row: Row): unknown[] {
  if (row.kind === 'instance') return [row.source !== null && 'file'];
  if (row.kind === 'part') return [];
  if (row.kind === 'split') {
    const { live, overview } = row.entry;
    return [live ? 'live' : overview?.result.status === 'stopped' && 'resumable'];
  }
  if (row.kind === 'comparison') {
    const { live, stored, pinned } = row.entry;
    return [live && 'live', stored && `stored ${pinned ? 'pinned' : 'unpinned'}`];
  }
  const { activity, note, digest } = row.entry;
  return [
    activity,
    (activity === 'running' || activity === 'paused') && 'live',
    note && `stored ${note.pinned ? 'pinned' : 'unpinned'}`,
    activity === 'idle' && digest && !isFinished(digest.ending?.status ?? '') && 'resumable',
    activity === 'idle' && digest?.ending && digest.ending.status !== 'failed' && 'ended',
    digest?.parent && 'child',
    typeof digest?.cost === 'number' && 'solved',
  ];
}
