import { coordinatesPerNode } from '../problem/distances';
import type { InstanceSource } from './instanceSource';
import { readNodeRows, type NodeRows } from './nodeRows';
import { notOurProblem } from './otherProblems';
import type { Specification } from './specification';
import type { Steps } from './steps';

/** The coordinates that give the distances or, beside a matrix, those to draw with. */
export function* readPositions(
  source: InstanceSource,
  { dimension, metricKind }: Specification,
): Steps<NodeRows<number[]> | null> {
  const explicit = metricKind === 'EXPLICIT';
  const section = explicit
    ? (source.find('DISPLAY_DATA_SECTION') ?? source.find('NODE_COORD_SECTION'))
    : source.require('NODE_COORD_SECTION', source.find('EDGE_WEIGHT_TYPE')?.line);
  if (!section) return null;
  const axes = explicit ? 2 : coordinatesPerNode(metricKind);
  return yield* readNodeRows(source, section, dimension, {
    description: explicit ? 'its coordinates' : `${axes} coordinates for ${metricKind}`,
    widths: explicit ? [2, 3] : [axes],
    named: true,
    read: (words, line) => words.map((word) => source.numbers.real(word, line, 'a coordinate')),
  });
}

export function readDemands(source: InstanceSource, { dimension, capacity }: Specification): Steps<NodeRows<number>> {
  return readNodeRows(source, source.require('DEMAND_SECTION'), dimension, {
    description: 'one demand',
    widths: [1],
    read([word], line) {
      const demand = source.numbers.load(word, line, 'a demand');
      if (demand < 0) throw notOurProblem(line, `the negative demand ${demand} means pickups`);
      if (demand > capacity.value)
        source.warnings.add(line, `no vehicle can carry ${demand}: the capacity is ${capacity.value}`);
      return demand;
    },
  });
}
