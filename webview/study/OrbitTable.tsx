import type { VNode } from 'preact';
import type { Orbit } from '../../src/polyhedra/types';
import { namesOfFamily } from '../../src/problem/cutSelection';
import { familyKey } from '../../src/problem/multipliers';
import { familyColour } from '../shared/colours';
import { Card, Swatch } from '../shared/layout';
import { VirtualTable, type Column } from '../shared/table/VirtualTable';
import { DEFINITIONS } from './definitions';
import { Formula } from './Formula';
import { ask } from './messages';

export interface OrbitRow extends Orbit {
  key: string;
  position: number;
  family: string | null;
  /** Null for an orbit that is no family, and while the setting cannot be read. */
  inUse: boolean | null;
}

export function orbitRows(orbits: Orbit[], inUse: string[] | null): OrbitRow[] {
  return orbits.map((orbit, position) => {
    const family = orbit.multipliers && familyKey(orbit.multipliers);
    return {
      ...orbit,
      key: family ?? `orbit-${position}`,
      position,
      family,
      inUse: family === null ? null : (inUse?.includes(family) ?? null),
    };
  });
}

function compare({ family }: OrbitRow): void {
  if (family) ask({ type: 'compare', family });
}

function column(
  key: keyof typeof DEFINITIONS,
  title: string,
  width: number,
  rest: Omit<Column<OrbitRow>, 'key' | 'title' | 'width'>,
): Column<OrbitRow> {
  return { key, title, width, definition: DEFINITIONS[key], ...rest };
}

const COLUMNS = [
  column('multipliers', 'Multipliers', 112, {
    grow: 1,
    value: (orbit) => orbit.position,
    render: ({ family }) =>
      family ? (
        <>
          <Swatch colour={familyColour(family)} />
          {family}
        </>
      ) : (
        <span class="muted">none</span>
      ),
  }),
  column('inequality', 'Inequality', 150, {
    grow: 8,
    dropOrder: 3,
    value: (orbit) => orbit.position,
    render: (orbit) => <Formula inequality={orbit.inequality} />,
  }),
  column('rhs', 'RHS', 36, { align: 'right', dropOrder: 1, value: (orbit) => orbit.inequality.rhs }),
  column('rank', 'Rank', 38, { align: 'right', value: (orbit) => orbit.rank ?? '> 1' }),
  column('size', 'Facets', 44, { align: 'right', value: (orbit) => orbit.size }),
  column('states', 'States', 44, { align: 'right', value: (orbit) => orbit.multipliers?.denominator ?? null }),
  column('list', 'List', 54, { dropOrder: 2, value: ({ family }) => (family && namesOfFamily(family)[0]) ?? null }),
  column('inUse', 'In use', 42, { value: ({ inUse }) => (inUse === null ? null : inUse ? 'yes' : 'no') }),
  column('compare', 'Compare', 60, {
    value: (orbit) => orbit.position,
    render: (orbit) =>
      orbit.family && (
        <button
          type="button"
          class="link"
          tabIndex={-1}
          onClick={(event) => event.detail < 2 && compare(orbit)}
          onDblClick={(event) => event.stopPropagation()}
        >
          Compare
        </button>
      ),
  }),
];

interface OrbitTableProps {
  orbits: OrbitRow[];
  selected: string;
  onSelect(key: string | null): void;
}

export function OrbitTable({ orbits, selected, onSelect }: OrbitTableProps): VNode {
  const editSetting = (
    <button type="button" class="link" onClick={() => ask({ type: 'edit-setting' })}>
      Change the families in use
    </button>
  );
  return (
    <Card title="Orbits of facets" definition={DEFINITIONS.orbits} aside={editSetting}>
      <VirtualTable
        label="Orbits of facets"
        testId="orbits"
        rows={orbits}
        columns={COLUMNS}
        rowKey={(orbit) => orbit.key}
        selected={[selected]}
        onSelect={(keys) => onSelect(keys[0] ?? null)}
        onActivate={compare}
        maxRows={14}
      />
    </Card>
  );
}
