import { COORDINATE_METRICS } from '../problem/instance';
import { FileError, quote } from './fileError';
import type { InstanceSource } from './instanceSource';
import type { Part } from './layout';
import { isMatrixFormat } from './matrix';

const METRIC_KINDS = [...COORDINATE_METRICS, 'EXPLICIT'] as const;
export type MetricKind = (typeof METRIC_KINDS)[number];

const kindIn = (key?: Part): MetricKind | undefined => METRIC_KINDS.find((kind) => kind === key?.text.toUpperCase());

/** How the distances are given. */
export function readMetricKind(source: InstanceSource): MetricKind {
  const key = metricKey(source);
  const matrix = source.find('EDGE_WEIGHT_SECTION');
  if (!key) return assumeMetricKind(source);
  const kind = isMatrixFormat(key.text) ? 'EXPLICIT' : kindIn(key);
  if (!kind) {
    const expected = `an EDGE_WEIGHT_TYPE among ${METRIC_KINDS.join(', ')}`;
    throw new FileError(key.line, `expected ${expected}, found ${quote(key.text)}`);
  }
  if (matrix && kind !== 'EXPLICIT') {
    throw new FileError(key.line, `expected EXPLICIT, since line ${matrix.line} starts a matrix, found ${kind}`);
  }
  if (kind !== key.text.toUpperCase()) source.warnings.add(key.line, 'this is read as the EDGE_WEIGHT_FORMAT');
  else if (key.name !== 'EDGE_WEIGHT_TYPE') source.warnings.add(key.line, `${kind} is read as the EDGE_WEIGHT_TYPE`);
  return kind;
}

/** VRPH swaps the values of the two keys. */
function metricKey(source: InstanceSource): Part | undefined {
  const [type, format] = [source.find('EDGE_WEIGHT_TYPE'), source.find('EDGE_WEIGHT_FORMAT')];
  return kindIn(format) && (!type || type.text.toUpperCase() === 'FUNCTION') ? format : type;
}

function assumeMetricKind(source: InstanceSource): MetricKind {
  const matrix = source.find('EDGE_WEIGHT_SECTION');
  if (matrix) {
    source.warnings.add(matrix.line, 'there is no EDGE_WEIGHT_TYPE, so this matrix gives the distances');
    return 'EXPLICIT';
  }
  const kind = source.find('NODE_COORD_TYPE')?.text.toUpperCase() === 'THREED_COORDS' ? 'EUC_3D' : 'EUC_2D';
  const { line } = source.require('NODE_COORD_SECTION');
  source.warnings.add(line, `there is no EDGE_WEIGHT_TYPE, so it is taken to be ${kind}, which TSPLIB rounds`);
  return kind;
}
