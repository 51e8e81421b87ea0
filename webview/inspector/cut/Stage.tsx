import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { familyKey } from '../../../src/problem/multipliers';
import type { Memory, RankOneCut } from '../../../src/problem/rankOneCut';
import type { CutRow } from '../../../src/sentences/bargains';
import type { CutStory } from '../../../src/runs/diagnosis';
import { familyColour } from '../../shared/colours';
import { plural } from '../../shared/format';
import { Legend, type LegendItem } from '../../shared/layout';
import { MapView, type MapLayer } from '../../shared/map/MapView';
import { COLOURS } from '../look';
import type { Scene } from '../scene';
import { TERMS } from '../terms';

export interface SectionProps<Shown extends Scene = Scene> {
  scene: Shown;
  cut: CutRow;
  story: CutStory;
  /** The story is empty because it has not arrived yet. */
  loading: boolean;
}

interface StageProps extends SectionProps {
  /** Drawn with the cut, and named in its legend. */
  lines?: MapLayer[];
  legend?: LegendItem[];
  /** Kept in sight besides the cut's memory. */
  include?: readonly number[];
  /** A memory that the user is editing, in place of the cut's own. */
  editing?: { memory: Memory; hint: string; onClick(customer: number): void };
  children: ComponentChildren;
}

export function memoryCustomers(memory: Memory): number[] {
  if (memory.kind === 'full') return [];
  return memory.kind === 'node' ? memory.customers : [...new Set(memory.edges.flat())];
}

export function memoryLayer(memory: Memory, colour: string): MapLayer {
  if (memory.kind === 'arc') {
    return { kind: 'edges', colour, width: 4, edges: memory.edges.map(([from, to]) => ({ from, to, weight: 1 })) };
  }
  return {
    kind: 'customers',
    style: 'ring',
    colour,
    customers: memoryCustomers(memory).map((customer) => ({ customer })),
  };
}

export function baseLayer(cut: RankOneCut, labelled = true): MapLayer {
  const customers = cut.baseSet.map((customer, at) => ({
    customer,
    label: labelled ? `${customer} · ${cut.numerators[at]}/${cut.denominator}` : undefined,
  }));
  return { kind: 'customers', style: 'fill', colour: familyColour(familyKey(cut)), customers };
}

/** A section of the inspector: the cut on the map, and the section's own content beside or above it. */
export function Stage({
  scene,
  cut,
  story,
  lines = [],
  legend = [],
  include = [],
  editing,
  children,
}: StageProps): VNode {
  const memory = editing?.memory ?? cut.memory;
  const most = story.places[0]?.blame;
  const shaded = story.places.map(({ customer, blame }) => ({ customer, shade: blame / most }));
  const drawn: MapLayer[] = [
    { kind: 'customers', style: 'halo', colour: COLOURS.blame, customers: shaded },
    memoryLayer(memory, COLOURS.memory),
    ...lines,
    baseLayer(cut),
  ];
  // Sections describe their layers afresh on each render, and the map is drawn again only for new objects.
  const layers = useMemo(() => drawn, [JSON.stringify(drawn)]);
  const describe = (customer: number): string => {
    const blame = story.places.find((place) => place.customer === customer)?.blame;
    const kept = blame ? `${plural(blame, 'label')} kept here for this cut\n` : '';
    return kept + (editing?.hint ?? `Click to ${scene.customerAction}`);
  };
  const items: LegendItem[] = [
    { label: 'Base set', colour: familyColour(familyKey(cut)), shape: 'dot', definition: TERMS.baseSet },
    {
      label: 'Memory',
      colour: COLOURS.memory,
      shape: memory.kind === 'arc' ? 'line' : 'ring',
      definition: TERMS.memory,
    },
    { label: 'Blame there', colour: COLOURS.blame, shape: 'dot', definition: TERMS.blame },
  ];
  return (
    <div class={editing ? 'stage editing' : 'stage'} style={{ '--family': familyColour(familyKey(cut)) }}>
      <div class="stage-content">{children}</div>
      <div class="stage-map">
        <MapView
          label={`Cut ${cut.id} on the map`}
          testId="cut-map"
          instance={scene.instance}
          layers={layers}
          focus={cut.memory.kind === 'full' ? undefined : [...cut.baseSet, ...memoryCustomers(cut.memory), ...include]}
          describe={describe}
          onClick={editing?.onClick ?? scene.onCustomer}
        />
        <Legend items={[...items.filter(({ label }) => label !== 'Memory' || memory.kind !== 'full'), ...legend]} />
      </div>
    </div>
  );
}
