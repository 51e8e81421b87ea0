import type { Parameters } from '../../options/parameters';
import { routeColumn, type RouteColumn } from '../model/column';
import type { Network } from '../model/network';
import type { RouteList } from '../pricing/routeList';

/** The first distinct new routes of those wanted, passing over those whose customers are all well covered by earlier ones. */
export function diverse(
  network: Network,
  routes: RouteList,
  wanted: readonly number[],
  { columns, columnsPerCustomer }: Parameters,
  isNew: (column: RouteColumn) => boolean,
): RouteColumn[] {
  const uses = new Int32Array(network.size);
  const chosen = new Map<string, RouteColumn>();
  for (const index of wanted) {
    if (chosen.size >= columns) break;
    const { customers: route, type } = routes.at(index);
    let covered = 0;
    for (let at = 0; at < route.length; at++) covered += uses[route[at]];
    if (covered >= columnsPerCustomer * route.length) continue;
    const column = routeColumn(network, route, type);
    if (chosen.has(column.key) || !isNew(column)) continue;
    chosen.set(column.key, column);
    for (let at = 0; at < route.length; at++) if (route.indexOf(route[at]) === at) uses[route[at]]++;
  }
  return [...chosen.values()];
}
