import { coordinatesPerNode } from './distances';
import { isMatrix, type Instance } from './instance';

/** The first way in which the parts of an instance from outside do not fit each other. */
export function shapeFault(instance: Instance): string | undefined {
  const { demands, nodeIds, nodeNames, coordinates, metric, serviceTimes, timeWindows } = instance;
  const vertices = demands.length;
  if (vertices === 0) return 'there is no depot';
  const lists = {
    'node ids': nodeIds,
    'node names': nodeNames,
    points: coordinates,
    'service times': serviceTimes,
    'time windows': timeWindows,
  };
  for (const [name, list] of Object.entries(lists))
    if (list && list.length !== vertices) return `${list.length} ${name} for ${vertices} vertices`;
  const reversed = timeWindows?.findIndex(([open, close]) => close < open) ?? -1;
  if (reversed >= 0) return `the time window of vertex ${reversed} ends before it starts`;
  const axes = isMatrix(metric) ? 2 : coordinatesPerNode(metric.kind);
  if (coordinates?.some((point) => point.length < axes)) return `a point has fewer than ${axes} coordinates`;
  if (!isMatrix(metric)) return coordinates ? undefined : `${metric.kind} distances without coordinates`;
  const [{ length }, needed] =
    metric.kind === 'EXPLICIT'
      ? [metric.lowerTriangle, (vertices * (vertices - 1)) / 2]
      : [metric.matrix, vertices ** 2];
  return length === needed ? undefined : `${length} distances for ${vertices} vertices`;
}
