import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatCount } from '../shared/format';
import { Banner } from '../shared/layout';
import { VirtualTable, type Column } from '../shared/table/VirtualTable';
import type { ListedRoute } from './listedRoutes';
import type { FileScene } from './scene';
import { PRICING_TERMS } from './terms';

interface RouteListProps {
  scene: FileScene;
  routes: ListedRoute[];
  shown: ListedRoute | undefined;
  onPick(key: string): void;
}

export function RouteList({ scene, routes, shown, onPick }: RouteListProps): VNode {
  const columns = useMemo(
    (): Column<ListedRoute>[] => [
      {
        key: 'name',
        title: 'Route',
        definition: PRICING_TERMS.routes,
        width: 64,
        value: (route) => routes.indexOf(route),
        render: ({ name }) => name,
      },
      { key: 'customers', title: 'Customers', width: 120, grow: 1, value: ({ priced }) => priced.route.join(' ') },
      {
        key: 'load',
        title: 'Load',
        width: 48,
        align: 'right',
        dropOrder: 1,
        value: ({ priced }) => priced.load,
        render: ({ priced }) => formatCount(priced.load),
      },
      {
        key: 'cost',
        title: 'Reduced cost',
        width: 90,
        align: 'right',
        value: ({ priced, breach }) => (breach ? null : priced.reducedCost),
        render: ({ priced, breach }) => (breach ? 'infeasible' : scene.show(priced.reducedCost)),
      },
    ],
    [routes],
  );
  if (!shown) return <Banner level="warning">No route is feasible.</Banner>;
  return (
    <section class="best-routes" aria-label="Best routes">
      <VirtualTable
        label="Best routes"
        testId="best-routes"
        rows={routes}
        columns={columns}
        rowKey={({ key }) => key}
        selected={[shown.key]}
        onSelect={(keys) => onPick(keys.at(-1) ?? shown.key)}
        maxRows={scene.rows.length > 0 || !scene.wide ? 5 : 15}
      />
    </section>
  );
}
