import type { Instance, Metric } from '../problem/instance';
import { guessDepot, readDepot, type NamedDepot } from './depot';
import { FileError, type Warning } from './fileError';
import { InstanceSource } from './instanceSource';
import { scanLayout, type Layout } from './layout';
import { findMatrix, readLowerTriangle } from './matrix';
import { valuesByVertex, type NodeRows } from './nodeRows';
import { readDemands, readPositions, readServiceTime } from './nodeSections';
import { readSpecification } from './specification';
import { finish, type Steps } from './steps';

export interface InstanceFile {
  instance: Instance;
  warnings: Warning[];
  /** By vertex, the line (from 1) of its coordinates, or else of its demand. */
  nodeLines: number[];
}

/** Reads a .vrp file or throws a FileError. `fallbackName` names an instance that has no NAME. */
export function readInstance(text: string, fallbackName?: string): InstanceFile {
  return finish(readLayout(finish(scanLayout(text)), fallbackName));
}

/** What to call an instance that has no NAME: its file's name without the suffix. */
export function instanceNameOf(fileName: string): string {
  return fileName.replace(/\.gz$/i, '').replace(/(?<=.)\.[^.]*$/, '');
}

export function* readLayout(layout: Layout, fallbackName = 'unnamed'): Steps<InstanceFile> {
  const source = new InstanceSource(layout);
  const specification = readSpecification(source, fallbackName);
  const { name, capacity, vehicles, maxRouteLength, dimension, metricKind } = specification;
  const namedDepot = yield* readDepot(source);
  const matrix = metricKind === 'EXPLICIT' ? yield* findMatrix(source, dimension) : null;
  const positions = yield* readPositions(source, specification);
  const demandRows = yield* readDemands(source, specification);

  // The rows of a matrix carry no ids, so beside one the nodes must be consecutive.
  const sortedIds = positions && !matrix ? idsOf(positions) : consecutiveIds(dimension, demandRows, namedDepot);
  const depot = namedDepot?.id ?? guessDepot(source, sortedIds, demandRows);
  if (namedDepot && !sortedIds.includes(depot)) {
    const range = `${sortedIds[0]} to ${sortedIds[dimension - 1]}`;
    throw new FileError(namedDepot.line, `expected a depot among the nodes (${range}), found ${depot}`);
  }
  const nodeIds = [depot].concat(sortedIds.filter((id) => id !== depot));

  const demands = yield* valuesByVertex(demandRows, nodeIds, 0);
  warnOfDepotDemand(source, demandRows, depot);
  demands[0] = 0;
  const coordinates = positions && (yield* valuesByVertex(positions, nodeIds));
  const serviceTime = yield* readServiceTime(source, specification, nodeIds);
  const lowerTriangle = matrix ? yield* readLowerTriangle(source, matrix, sortedIds, sortedIds.indexOf(depot)) : [];
  const metric: Metric = metricKind === 'EXPLICIT' ? { kind: metricKind, lowerTriangle } : { kind: metricKind };
  source.numbers.settleCommas(source.warnings);

  const { rows, section } = positions ?? demandRows;
  return {
    instance: { name, capacity, demands, nodeIds, coordinates, metric, vehicles, maxRouteLength, serviceTime },
    warnings: source.warnings.inLineOrder(),
    nodeLines: nodeIds.map((id) => rows.get(id)?.line ?? section.line),
  };
}

function idsOf({ rows }: NodeRows<unknown>): number[] {
  return Array.from(rows.keys()).sort((a, b) => a - b);
}

function consecutiveIds(dimension: number, demands: NodeRows<number>, depot: NamedDepot | null): number[] {
  const startsAtZero = demands.rows.has(0) || (depot?.id === 0 && !demands.rows.has(dimension));
  return Array.from({ length: dimension }, (_, index) => (startsAtZero ? index : index + 1));
}

function warnOfDepotDemand({ warnings }: InstanceSource, { section, rows }: NodeRows<number>, depot: number): void {
  const row = rows.get(depot);
  if (!row) warnings.add(section.line, `the depot, node ${depot}, has no row here; its demand is taken to be 0`);
  else if (row.value > 0)
    warnings.add(row.line, `node ${depot} is the depot, so its demand of ${row.value} is ignored`);
}
