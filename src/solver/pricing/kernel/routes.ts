import { allocate } from '../../kernel/arena';
import { Ranking } from './ranking';
import { Label } from './label';

/** What a call returns: `count` f64 costs, `count + 1` i32 starts, and the u16 customers of all routes in a row. */
@unmanaged
export class Routes {
  count: i32;
  costs: usize;
  starts: usize;
  customers: usize;
}

function depth(label: Label): i32 {
  let customers = 0;
  for (; label.vertex !== 0; label = label.parent) customers++;
  return customers;
}

/** Spells out entries of (cost, label, label to mirror). */
export function writeRoutes(found: Ranking): Routes {
  const routes = changetype<Routes>(allocate(offsetof<Routes>()));
  routes.count = found.count;
  routes.costs = allocate((<usize>found.count) << 3);
  routes.starts = allocate((<usize>(found.count + 1)) << 2);
  let total = 0;
  for (let index = 0; index < found.count; index++) {
    const entry = found.at(index);
    store<f64>(routes.costs + ((<usize>index) << 3), entry.cost);
    store<i32>(routes.starts + ((<usize>index) << 2), total);
    total += depth(changetype<Label>(entry.first)) + depth(changetype<Label>(entry.second));
  }
  store<i32>(routes.starts + ((<usize>found.count) << 2), total);
  routes.customers = allocate((<usize>total) << 1);
  for (let index = 0; index < found.count; index++) {
    let forward = changetype<Label>(found.at(index).first);
    let backward = changetype<Label>(found.at(index).second);
    const middle =
      routes.customers + ((<usize>(load<i32>(routes.starts + ((<usize>index) << 2)) + depth(forward))) << 1);
    for (let at = middle - 2; forward.vertex !== 0; at -= 2, forward = forward.parent) store<u16>(at, forward.vertex);
    for (let at = middle; backward.vertex !== 0; at += 2, backward = backward.parent) store<u16>(at, backward.vertex);
  }
  return routes;
}
