import { COORDINATE_METRICS, type Instance, type Metric } from '../problem/instance';
import { MAX_CAPACITY, MAX_MATRIX_CUSTOMERS, MAX_READ_CUSTOMERS } from '../problem/limits';
import { excerpt, FileError, quote } from './fileError';
import type { InstanceSource } from './instanceSource';
import { scanLayout, valueOf } from './layout';
import { finish } from './steps';

/** What the keys of a file say; TSPLIB calls this its specification part. */
export interface Specification extends Pick<
  Instance,
  'name' | 'capacity' | 'vehicles' | 'maxRouteLength' | 'serviceTime'
> {
  dimension: number;
  metricKind: Metric['kind'];
}

const METRIC_KINDS = [...COORDINATE_METRICS, 'EXPLICIT'] as const;
const MAX_NAME_LENGTH = 200;

export function readSpecification(source: InstanceSource, fallbackName: string): Specification {
  const { numbers } = source;
  const dimension = readDimension(source);
  const capacity = source.require('CAPACITY');
  const vehicles = source.find('VEHICLES');
  const serviceTime = source.find('SERVICE_TIME');
  const metricKind = readMetricKind(source);
  if (metricKind === 'EXPLICIT' && dimension - 1 > MAX_MATRIX_CUSTOMERS) {
    throw tooManyCustomers(source, `${MAX_MATRIX_CUSTOMERS.toLocaleString('en')} customers with an explicit matrix`);
  }
  refuseScale(source, metricKind);
  return {
    name: cleanName(source.find('NAME')?.text ?? '') || cleanName(fallbackName),
    dimension,
    metricKind,
    capacity: numbers.whole(capacity.text, capacity.line, 'a capacity', 1, MAX_CAPACITY),
    vehicles: vehicles ? numbers.whole(vehicles.text, vehicles.line, 'a number of vehicles', 1, 999_999_999) : null,
    maxRouteLength: readRouteLimit(source),
    serviceTime: serviceTime ? numbers.nonNegative(serviceTime.text, serviceTime.line, 'a service time') : 0,
  };
}

/** The DIMENSION among the first lines of a file, of which the last may be cut off. */
export function statedDimension(head: string): number | null {
  const key = finish(scanLayout(head)).parts.find(({ name }) => name === 'DIMENSION');
  return key && /^\d{1,15}$/.test(valueOf(key)) ? Number(valueOf(key)) : null;
}

function cleanName(text: string): string {
  return text
    .slice(0, MAX_NAME_LENGTH)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

function readDimension(source: InstanceSource): number {
  const { text, line } = source.require('DIMENSION');
  if (Number(text) - 1 > MAX_READ_CUSTOMERS) {
    throw tooManyCustomers(source, `${MAX_READ_CUSTOMERS.toLocaleString('en')} customers`);
  }
  return source.numbers.whole(text, line, 'a number of nodes', 2, MAX_READ_CUSTOMERS + 1);
}

function tooManyCustomers(source: InstanceSource, limit: string): FileError {
  const { text, line } = source.require('DIMENSION');
  return new FileError(line, `DIMENSION is ${excerpt(text)}, over the limit of ${limit}`);
}

function readMetricKind(source: InstanceSource): Metric['kind'] {
  const key = source.find('EDGE_WEIGHT_TYPE');
  const matrix = source.find('EDGE_WEIGHT_SECTION');
  if (!key && matrix) {
    source.warnings.add(matrix.line, 'there is no EDGE_WEIGHT_TYPE, so this matrix gives the distances');
    return 'EXPLICIT';
  }
  if (!key) {
    throw new FileError(1, 'expected EDGE_WEIGHT_TYPE, but the file has none: EUC_2D is rounded, EXACT_2D is not');
  }
  const kind = METRIC_KINDS.find((name) => name === key.text.toUpperCase());
  if (!kind) {
    throw new FileError(
      key.line,
      `expected an EDGE_WEIGHT_TYPE among ${METRIC_KINDS.join(', ')}, found ${quote(key.text)}`,
    );
  }
  if (matrix && kind !== 'EXPLICIT') {
    throw new FileError(key.line, `expected EXPLICIT, since line ${matrix.line} starts a matrix, found ${kind}`);
  }
  return kind;
}

/** To LKH, the SCALE of EXACT_2D is only a precision. With any other type it changes the costs. */
function refuseScale(source: InstanceSource, metricKind: Metric['kind']): void {
  const scale = source.find('SCALE');
  if (!scale || Number(scale.text) === 1) return;
  if (metricKind === 'EXACT_2D') return source.warnings.add(scale.line, 'SCALE is ignored: EXACT_2D is unrounded');
  throw new FileError(scale.line, `expected no SCALE, found ${quote(scale.text)}: scale the numbers themselves`);
}

function readRouteLimit(source: InstanceSource): number | null {
  const key = source.find('DISTANCE');
  if (!key) return null;
  const limit = source.numbers.real(key.text, key.line, 'a route length', Number.MAX_VALUE);
  if (limit < 0) throw new FileError(key.line, `expected a route length of at least 0, found ${quote(key.text)}`);
  if (limit === 0) source.warnings.add(key.line, 'DISTANCE 0 is read as no limit on the length of a route');
  return limit || null;
}
