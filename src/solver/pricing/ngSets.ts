import { isLight, type Network } from '../network';

/** By vertex, the customers it remembers, itself first. A route may return to v only after a customer that forgets v. */
export type NgSets = readonly (readonly number[])[];

export function initialNgSets({ demands, neighbours, capacity }: Network, size: number): NgSets {
  const light = demands.flatMap((demand, vertex) => (vertex > 0 && isLight(demand, capacity) ? [vertex] : []));
  return neighbours.map((nearest, vertex) =>
    vertex === 0 ? [] : [...new Set([vertex, ...nearest.slice(0, size - 1), ...(light.includes(vertex) ? light : [])])],
  );
}

/** Grows the sets so that they forbid the routes' cycles, short ones first, as far as the size limit allows. */
export function forbidCycles(ngSets: NgSets, routes: readonly Uint16Array[], limit: number): NgSets {
  const grown = [...ngSets];
  for (const { customer, between } of routes.flatMap(cycles).sort((a, b) => a.between.length - b.between.length)) {
    const forgetful = [...new Set(between)].filter((other) => !grown[other].includes(customer));
    if (forgetful.some((other) => grown[other].length >= limit)) continue;
    for (const other of forgetful) grown[other] = [...grown[other], customer];
  }
  return grown;
}

export function isNgRoute(ngSets: NgSets, route: Uint16Array): boolean {
  return cycles(route).every(({ customer, between }) => between.some((other) => !ngSets[other].includes(customer)));
}

export function totalNgSize(ngSets: NgSets): number {
  return ngSets.reduce((sum, set) => sum + set.length, 0);
}

function cycles(route: Uint16Array): { customer: number; between: Uint16Array }[] {
  const found = [];
  for (let position = 1; position < route.length; position++) {
    const earlier = route.lastIndexOf(route[position], position - 1);
    if (earlier >= 0) found.push({ customer: route[position], between: route.subarray(earlier + 1, position) });
  }
  return found;
}
