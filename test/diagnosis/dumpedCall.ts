import { Random } from '../../src/problem/random';

export interface Shape {
  customers?: number;
  asymmetric?: boolean;
  windows?: 'whole' | 'tenths' | 'real';
  wideWindows?: boolean;
  length?: boolean;
  loadLimits?: boolean;
  missingArcs?: boolean;
  ngSize?: number;
  elementary?: boolean;
  scale?: number;
}

/** A pricing call as someone's own solver would write it, at duals that no LP has seen. */
export function dumpedCall(seed: number, shape: Shape = {}) {
  const { customers = 12, scale = 1 } = shape;
  const random = new Random(seed);
  const vertices = [...Array(customers + 1).keys()];
  const matrix = <Entry>(entry: (i: number, j: number) => Entry) =>
    vertices.map((i) => vertices.map((j) => entry(i, j)));
  const some = (count: number) =>
    vertices
      .slice(1)
      .map((customer) => ({ customer, order: random.next() }))
      .sort((a, b) => a.order - b.order)
      .slice(0, count)
      .map(({ customer }) => customer);
  // Multiples of a power of two add up exactly, in whatever order.
  const amount = (most: number) => Math.round(random.next() * most * 2 ** 20) / 2 ** 20;
  const coordinates = vertices.map(() => [random.below(100), random.below(100)]);
  const exact = matrix((i, j) =>
    Math.hypot(coordinates[i][0] - coordinates[j][0], coordinates[i][1] - coordinates[j][1]),
  );
  const duals = vertices.map((vertex) => (vertex === 0 ? 0 : 15 + amount(45)));
  const extra = matrix(() => amount(shape.asymmetric ? 20 : 1));
  const missing = matrix(() => shape.missingArcs && random.next() < 0.15);
  const either = (entries, i: number, j: number) =>
    entries[shape.asymmetric || i < j ? i : j][shape.asymmetric || i < j ? j : i];
  const capacity = 30;
  const cuts = [...Array(8).keys()].map((at) => {
    const [numerators, denominator] = at % 2 === 0 ? [[1, 1, 1], 2] : [[2, 1, 1, 1], 3];
    const remembered = some(8);
    const edges = remembered.flatMap((a) => remembered.filter((b) => a < b && random.next() < 0.7).map((b) => [a, b]));
    const memory = [{ kind: 'node', customers: remembered }, { kind: 'arc', edges }, { kind: 'full' }][at % 3];
    const baseSet = remembered.slice(0, numerators.length);
    return { id: 10 + at, baseSet, numerators, denominator, memory, dual: scale * (2 + amount(25)) };
  });
  const tick = (time: number) =>
    shape.windows === 'real' ? time : shape.windows === 'tenths' ? Math.floor(10 * time) / 10 : Math.round(time);
  const travelTimes = matrix((i, j) => tick(exact[i][j] + (shape.asymmetric ? extra[j][i] : 0)));
  const window = (vertex: number) => {
    const open = tick(vertex === 0 ? 5 : amount(shape.wideWindows ? 60 : 260));
    return [open, vertex === 0 ? 1000 : tick(open + (shape.wideWindows ? 800 : random.below(5) * 45))];
  };
  const nearest = (i: number) => vertices.slice(1).sort((a, b) => exact[i][a] - exact[i][b]);
  return {
    capacity,
    demands: vertices.map((vertex) => (vertex === 0 ? 0 : 2 + random.below(6))),
    coordinates,
    reducedCosts: matrix((i, j) =>
      either(missing, i, j)
        ? null
        : scale * (Math.round(exact[i][j]) + either(extra, i, j) - (duals[i] + duals[j]) / 2),
    ),
    ...(shape.loadLimits && { maxLoads: matrix(() => random.below(45) - 1) }),
    ...(shape.length && {
      routeLength: { limit: 230, ...(!shape.windows && { serviceTime: 4, distances: travelTimes }) },
    }),
    ...(shape.windows && {
      timeWindows: vertices.map(window),
      serviceTimes: vertices.map((vertex) => tick(vertex && amount(12))),
      travelTimes,
    }),
    ...(!shape.elementary && {
      ngSets: vertices.map((vertex) => (vertex === 0 ? [] : nearest(vertex).slice(0, shape.ngSize ?? 4))),
    }),
    cuts,
  };
}
