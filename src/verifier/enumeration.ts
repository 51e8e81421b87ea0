import type { Guide, Side } from './labelling';
import type { Model } from './model';
import { customersOf, followedBy, Layer, startOfPaths, type Path } from './order';
import { arrive, atDepot, type Resource } from './resources';
import type { Label } from './shelf';

/** A path keeps its label only until it has been extended. */
type Labelled = Path & { label: Label | null };

/** Elementary routes below the guide's limit. Those of the first optimal solution are among them, if they are below it. */
export function* enumerate(model: Model, forward: Side, guide: Guide): Generator<number[]> {
  const { size, before, resources: carried } = forward.network;
  const resources: Resource[] = [...new Set([carried[0], ...Object.values(model.resources)])];
  const label = { vertex: 0, cost: 0, used: atDepot(carried), states: [] };
  const visited = new Uint8Array(size);
  for (let paths: Labelled[] = [{ ...startOfPaths(atDepot(resources)), label }]; paths.length > 0;) {
    const layer = new Layer<Labelled>(model);
    for (const path of paths) {
      if (path.vertex === 0 && path.parent) {
        yield customersOf(path);
        continue;
      }
      visited.fill(0);
      for (let at: Path = path; at.parent; at = at.parent) visited[at.vertex] = 1;
      for (const head of forward.heads[path.vertex]) {
        const arc = path.vertex * size + head;
        if (visited[head] === 1 || path.used[0] < before[arc]) continue;
        const label = forward.extend(path.label!, head, guide);
        const used = label && arrive(resources, path.used, arc, head);
        if (used) layer.add(Object.assign(followedBy(model, path, head, used), { label }));
      }
      path.label = null;
    }
    paths = layer.paths();
  }
}
