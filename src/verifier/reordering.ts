import { arcsOf, type Model } from './model';
import { customersOf, followedBy, Layer, precedes, startOfPaths, type Path } from './order';
import { arrive, atDepot } from './resources';

/** The paths that the search keeps of each length, in one try after another. */
const WIDTHS = [4, 32, 256, 2048, 16_384, 131_072];

/** Whether a feasible route through the same customers precedes this one. Only a route that was found counts. */
export function hasEarlierOrder(model: Model, route: number[]): boolean {
  const { size, roughly } = model;
  const resources = Object.values(model.resources);
  const given = [...route, 0].reduce((path, vertex) => followedBy(model, path, vertex, []), startOfPaths([]));
  // Paths through different customers are compared by what they spend beyond these shares of the given route.
  const arcs = arcsOf(model, route);
  const shares = new Map(route.map((customer, at) => [customer, (roughly[arcs[at]] + roughly[arcs[at + 1]]) / 2]));
  const excess = (path: Path): number =>
    customersOf(path).reduce(
      (left, customer) => left - shares.get(customer)!,
      path.roughly + shares.get(path.vertex)! / 2,
    );

  const extended = (paths: Path[], heads: number[]): Path[] => {
    const layer = new Layer<Path>(model);
    for (const path of paths) {
      const visited = customersOf(path);
      for (const head of heads) {
        const arc = path.vertex * size + head;
        if (visited.includes(head) || path.roughly + roughly[arc] > given.roughly + size) continue;
        const used = arrive(resources, path.used, arc, head);
        if (used) layer.add(followedBy(model, path, head, used));
      }
    }
    return layer.paths();
  };

  for (const width of WIDTHS) {
    let paths = [startOfPaths(atDepot(resources))];
    let exhaustive = true;
    for (let length = 0; length < route.length; length++) {
      const ranked = extended(paths, route).map((path) => ({ path, excess: excess(path) }));
      exhaustive &&= ranked.length <= width;
      paths = ranked
        .sort((a, b) => a.excess - b.excess)
        .slice(0, width)
        .map(({ path }) => path);
    }
    if (extended(paths, [0]).some((twin) => precedes(model, twin, given))) return true;
    if (exhaustive) break;
  }
  return false;
}
