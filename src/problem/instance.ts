/** TSPLIB's symmetric distance functions, and LKH's EXACT_2D and FLOOR_2D. */
export const COORDINATE_METRICS = [
  'EUC_2D',
  'EUC_3D',
  'EXACT_2D',
  'CEIL_2D',
  'FLOOR_2D',
  'MAN_2D',
  'MAN_3D',
  'MAX_2D',
  'MAX_3D',
  'ATT',
  'GEO',
  'XRAY1',
  'XRAY2',
] as const;
export type CoordinateMetric = (typeof COORDINATE_METRICS)[number];

/** An explicit matrix is its strict lower triangle, row by row: d(i, j) with j < i is at i(i - 1)/2 + j. */
export type Metric = { kind: CoordinateMetric } | { kind: 'EXPLICIT'; lowerTriangle: number[] };

/** Stands in a matrix for an edge that no route may use, since JSON has no infinity. Its distance is Infinity. */
export const FORBIDDEN_EDGE = -1;

/** What a file says, as plain JSON. Vertex 0 is the depot; 1 to n are the customers in file order. */
export interface Instance {
  name: string;
  capacity: number;
  /** Whole numbers by vertex; 0 for the depot. */
  demands: number[];
  /** What the file's demands and capacity were multiplied by to make them whole; absent if they were. */
  loadScale?: number;
  /** The file's own id of each vertex. */
  nodeIds: number[];
  /** By vertex, if the file names its nodes; empty for a node without a name. */
  nodeNames?: string[];
  /** Two or three numbers by vertex. Beside an explicit matrix they serve drawing only. */
  coordinates: number[][] | null;
  metric: Metric;
  /** The VEHICLES key. */
  vehicles: number | null;
  /** Limit on a route's distance plus its service times. */
  maxRouteLength: number | null;
  /** Spent at each customer. It counts against the limit and is not part of the cost. */
  serviceTime: number;
}

export type Fleet = { kind: 'free' } | { kind: 'exact'; vehicles: number } | { kind: 'atMost'; vehicles: number };

/** `rounded` applies the metric's own rounding, `exact` none. An explicit matrix is always taken as written. */
export type Rounding = 'rounded' | 'exact';

/** An instance with the two conventions that fix its optimum, and why each was chosen. */
export interface Problem {
  instance: Instance;
  fleet: Fleet;
  fleetReason: string;
  distances: Rounding;
  distancesReason: string;
}

/** Customers in visiting order, without the depot. */
export type Route = number[];

export interface Solution {
  cost: number;
  routes: Route[];
}

export function customerCount(instance: Instance): number {
  return instance.demands.length - 1;
}
