import type { Model } from './model';
import { demand } from './rejection';
import type { FlowRow } from './rows';

/**
 * Where the decisions hold both edges of every customer, no solution but one can keep to them. If there is such a
 * solution these are its routes.
 */
export function heldRoutes({ size, directed }: Model, decisions: FlowRow[]): number[][] {
  const next = Array.from({ length: size }, (): number[] => []);
  const degrees = next.map(() => 0);
  for (const { flow, sense, bound } of decisions) {
    if (flow.kind !== 'edge' || sense !== '>=') continue;
    const [from, to] = flow.edge;
    for (let copies = next[from].filter((vertex) => vertex === to).length; copies < Math.min(2, bound); copies++) {
      next[from].push(to);
      if (!directed) next[to].push(from);
      degrees[from]++;
      degrees[to]++;
    }
  }
  const loose = degrees.findIndex((degree, vertex) => vertex > 0 && degree < 2);
  demand(loose < 0, `the decisions do not hold both edges of customer ${loose}`);

  const leave = (tail: number): number => {
    const head = next[tail].pop();
    if (head !== undefined && !directed) next[head].splice(next[head].indexOf(tail), 1);
    return head ?? 0;
  };
  const routes = [];
  while (next[0].length > 0) {
    const route = [];
    for (let vertex = leave(0); vertex !== 0; vertex = leave(vertex)) route.push(vertex);
    routes.push(route);
  }
  return routes;
}
