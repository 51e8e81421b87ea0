import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatCount, plural } from '../../shared/format';
import { Card } from '../../shared/layout';
import { MapView, type MapLayer } from '../../shared/map/MapView';
import { COLOURS } from '../look';
import type { Scene } from '../scene';

interface BlameMapProps {
  scene: Scene;
  onCustomer(customer: number): void;
  children?: ComponentChildren;
}

/** In the inspector's place while no cut is selected. */
export function BlameMap({ scene, onCustomer, children }: BlameMapProps): VNode {
  const { rows } = scene;
  const { atCustomer, layers } = useMemo(() => {
    const atCustomer = new Map<number, { cuts: number; blame: number }>();
    for (const { baseSet, blame } of rows.filter(({ dual }) => dual > 0)) {
      for (const customer of baseSet) {
        const sum = atCustomer.get(customer) ?? { cuts: 0, blame: 0 };
        atCustomer.set(customer, { cuts: sum.cuts + 1, blame: sum.blame + (blame ?? 0) });
      }
    }
    const most = Math.max(1, ...[...atCustomer.values()].map(({ blame }) => blame));
    const customers = [...atCustomer].map(([customer, { blame }]) => ({ customer, shade: blame / most }));
    const layers: MapLayer[] = [{ kind: 'customers', style: 'halo', colour: COLOURS.blame, customers }];
    return { atCustomer, layers };
  }, [rows]);
  const describe = (customer: number): string | null => {
    const sum = atCustomer.get(customer);
    if (!sum) return null;
    return `In ${plural(sum.cuts, 'active cut')}${scene.found.report ? `, with blame ${formatCount(sum.blame)}` : ''}`;
  };
  return (
    <Card title="Where the cuts are" class="blame-map">
      {children}
      <MapView
        label="Base sets of the active cuts"
        instance={scene.instance}
        layers={layers}
        describe={describe}
        onClick={(customer) => customer > 0 && onCustomer(customer)}
      />
      <p class="muted small">
        Each customer is shaded by the blame of the cuts whose base set it is in. Click one to list those cuts, and
        select a cut to see why it hurts.
      </p>
    </Card>
  );
}
