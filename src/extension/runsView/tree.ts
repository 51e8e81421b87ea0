import * as vscode from 'vscode';
import { itemOf } from './items';
import { allRows, type Row } from './outline';

interface Drawn {
  row: Row;
  parent?: string;
  item: vscode.TreeItem;
}

/** Hands rows to VS Code by id, and redraws only those that have changed, so that menus and hovers stay open. */
export class RowTree implements vscode.TreeDataProvider<string> {
  private roots: string[] = [];
  private drawn = new Map<string, Drawn>();
  private shape = '';
  private readonly changed = new vscode.EventEmitter<string[] | undefined>();
  readonly onDidChangeTreeData = this.changed.event;

  update(roots: Row[]): void {
    const before = this.drawn;
    const rows = allRows(roots);
    const parents = new Map(rows.flatMap(({ id, children }) => children.map((child) => [child.id, id])));
    this.roots = roots.map(({ id }) => id);
    this.drawn = new Map(rows.map((row) => [row.id, { row, parent: parents.get(row.id), item: itemOf(row) }]));
    const shape = JSON.stringify(rows.map(({ id }) => [id, parents.get(id)]));
    const differs = (id: string): boolean =>
      JSON.stringify(before.get(id)?.item) !== JSON.stringify(this.getTreeItem(id));
    const stale = [...this.drawn.keys()].filter(differs);
    if (shape !== this.shape) this.changed.fire(undefined);
    else if (stale.length > 0) this.changed.fire(stale);
    this.shape = shape;
  }

  row(id: unknown): Row | undefined {
    return this.drawn.get(id as string)?.row;
  }

  getChildren(id?: string): string[] {
    return id === undefined ? this.roots : (this.row(id)?.children.map((child) => child.id) ?? []);
  }

  getParent(id: string): string | undefined {
    return this.drawn.get(id)?.parent;
  }

  getTreeItem(id: string): vscode.TreeItem {
    return this.drawn.get(id)?.item ?? { label: '' };
  }
}
