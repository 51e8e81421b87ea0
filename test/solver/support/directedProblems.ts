import { resolveProblem } from '../../../src/problem/conventions';
import { distanceFunction } from '../../../src/problem/distances';
import { Random } from '../../../src/problem/random';
import { list, randomProblem } from './randomProblems';

/**
 * `randomProblem` with more to it. The layout `asymmetric` is a matrix without the triangle inequality, and `oneWay` also
 * forbids arcs. `width` is the most that a window is wide, or null for none; a third of them have length zero with
 * `instants`. `service` is the longest service time. Windows lie around times at which their customers can be served
 * alone, but for `unreachable` ones.
 */
export function directedProblem(seed, customers, shape) {
  const { layout = 'plane', width = null, instants = false, service = 0, fractions = false, opening = 0 } = shape;
  const { fleet = 'free', distances = 'rounded', unreachable = false, horizon = 220 } = shape;
  const random = new Random(seed + 1);
  const isAsymmetric = layout === 'asymmetric' || layout === 'oneWay';
  const instance = {
    ...randomProblem(seed, customers, { ...shape, layout: isAsymmetric ? 'plane' : layout }).instance,
  };
  const size = customers + 1;
  const amount = (most) => (fractions ? most * random.next() : random.below(most + 1));
  if (isAsymmetric) {
    const isClosed = (at) => layout === 'oneWay' && random.below(at < size || at % size === 0 ? 12 : 3) === 0;
    const matrix = list(size * size, (at) => (at % (size + 1) === 0 ? 0 : isClosed(at) ? -1 : amount(45)));
    instance.metric = { kind: 'ASYMMETRIC', matrix };
  }
  if (service > 0) Object.assign(instance, { serviceTime: 0, serviceTimes: list(size, (at) => at && amount(service)) });
  if (width !== null) {
    const distance = distanceFunction(instance, distances);
    instance.timeWindows = list(size, (vertex) => {
      if (vertex === 0) return [opening, opening + horizon];
      const [there, back] = [distance(0, vertex), distance(vertex, 0)].map((way) => Math.ceil(Math.min(way, 70)));
      const time =
        opening + (unreachable ? amount(horizon) : there + amount(Math.max(0, horizon - there - back - service - 5)));
      const reach = () => (instants && vertex % 3 === 0 ? 0 : amount(width / 2));
      return [Math.max(0, time - reach()), time + reach()];
    });
  }
  return resolveProblem(instance, { fleet, distances });
}
