/** As `vscode.getEditorLayout` gives it, with sizes in pixels. Nested groups run across their parent. */
export interface EditorLayout {
  orientation: number;
  groups: LayoutGroup[];
}
interface LayoutGroup {
  size: number;
  groups?: LayoutGroup[];
}

const SIDE_BY_SIDE = 0;
/** An instance is a narrow text, but its tab, title buttons and CodeLenses need the rest. */
const LARGEST_SHARE = 0.65;
/** VS Code makes no group narrower. */
const NARROWEST = 220;

const groupCount = ({ groups }: LayoutGroup): number => groups?.reduce((sum, inner) => sum + groupCount(inner), 0) ?? 1;

/** Brings the column of a group (from 0) that is narrower than `least` towards `best`. Null if nothing is to change. */
export function widenedLayout(layout: EditorLayout, group: number, least: number, best: number): EditorLayout | null {
  const { orientation, groups: columns } = layout;
  let passed = 0;
  const own = columns.find((column) => (passed += groupCount(column)) > group);
  if (orientation !== SIDE_BY_SIDE || !own || own.size >= least) return null;
  const total = columns.reduce((sum, { size }) => sum + size, 0);
  const reserved = NARROWEST * (columns.length - 1);
  const width = Math.floor(Math.min(best, LARGEST_SHARE * total, total - reserved));
  if (width <= own.size) return null;
  const shrink = (total - width - reserved) / (total - own.size - reserved);
  const sizeOf = (column: LayoutGroup): number =>
    column === own ? width : NARROWEST + shrink * (column.size - NARROWEST);
  return { orientation, groups: columns.map((column) => ({ ...column, size: sizeOf(column) })) };
}
