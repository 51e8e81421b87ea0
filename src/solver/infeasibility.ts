import type { Problem } from '../problem/instance';
import { countBulky, vehiclesNeeded, type Network } from './network';

/** Why the problem has no solution, where counting shows it. The search proves the other cases. */
export function evidentInfeasibility({ instance, fleet }: Problem, network: Network): string | null {
  const { capacity, demands, maxRouteLength, serviceTime } = instance;
  for (let customer = 1; customer < network.size; customer++) {
    if (demands[customer] > capacity) {
      return `customer ${customer} has demand ${demands[customer]}, over the capacity of ${capacity}`;
    }
    const length = 2 * network.returnLengths[customer] + serviceTime;
    if (length > network.maxLength) {
      return `a route to customer ${customer} has length ${+length.toFixed(6)} or more, over the limit of ${maxRouteLength}`;
    }
  }
  if (fleet.kind === 'free') return null;
  if (fleet.kind === 'exact' && fleet.vehicles > network.size - 1) {
    return `exactly ${fleet.vehicles} routes need as many customers, and there are ${network.size - 1}`;
  }
  const needed = Math.max(vehiclesNeeded(network.totalDemand, capacity), countBulky(demands, capacity));
  return needed > fleet.vehicles
    ? `demand needs at least ${needed} vehicles, and the fleet has ${fleet.vehicles}`
    : null;
}
