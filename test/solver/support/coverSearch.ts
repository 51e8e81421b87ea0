import { distanceFunction } from '../../../src/problem/distances';

const MOST_STEPS = 6e6;

/** For each set of customers that has a route, as a bit mask, its cheapest one. */
function cheapestRoutes({ instance, distances }) {
  const distance = distanceFunction(instance, distances);
  const cheapest = new Map();
  let paths = [{ set: 0, load: 0, cost: 0, route: [] }];
  while (paths.length > 0) {
    const longer = new Map();
    for (const { set, load, cost, route } of paths) {
      const last = route.at(-1) ?? 0;
      const total = cost + distance(last, 0);
      if (last > 0 && total < (cheapest.get(set)?.cost ?? Infinity)) cheapest.set(set, { set, cost: total, route });
      instance.demands.forEach((demand, next) => {
        if (next === 0 || set & (1 << next) || load + demand > instance.capacity) return;
        const key = (set | (1 << next)) * 32 + next;
        const sum = cost + distance(last, next);
        if (sum < (longer.get(key)?.cost ?? Infinity))
          longer.set(key, { set: set | (1 << next), load: load + demand, cost: sum, route: [...route, next] });
      });
    }
    paths = [...longer.values()];
  }
  return [...cheapest.values()];
}

/** Potentials of the fleet and the customers. The search is right with any, so the LP need not be accurate. */
function potentials(routes, n, { lower, upper }, lpSolver) {
  const lp = lpSolver.create({ presolve: 'off' });
  lp.addRows(
    [{ lower, upper }, ...Array(n).fill({ lower: 1, upper: 1 })].map((row) => ({ ...row, indices: [], values: [] })),
  );
  lp.addColumns(
    routes.map(({ cost, route }) => ({ cost, indices: [0, ...route], values: [1, ...route.map(() => 1)] })),
  );
  const duals = lp.solve() === 'optimal' ? lp.solution().rowDual : new Float64Array(n + 1);
  lp.dispose();
  return duals;
}

/**
 * An optimal solution of up to 30 customers with no limit on length, by depth-first search over exact covers within a
 * growing gap. Unlike a MIP solver it has no tolerance. The cost is Infinity if there is none; null if it takes too long.
 */
export function coverOptimum(problem, lpSolver) {
  const { fleet, instance } = problem;
  const n = instance.demands.length - 1;
  const count = { lower: fleet.kind === 'exact' ? fleet.vehicles : 0, upper: fleet.vehicles ?? n };
  const routes = cheapestRoutes(problem);
  const duals = potentials(routes, n, count, lpSolver);
  for (const item of routes) item.reduced = item.route.reduce((rest, at) => rest - duals[at], item.cost - duals[0]);
  routes.sort((a, b) => a.reduced - b.reduced);
  const noise = 1e-13 * duals.reduce((sum, dual) => sum + Math.abs(dual), n * Math.abs(duals[0]));
  const base = duals.reduce((sum, dual, row) => sum + dual * (row > 0 ? 1 : dual > 0 ? count.lower : count.upper), 0);
  const floor = base + n * Math.min(0, routes[0]?.reduced ?? 0) - noise;
  const byFirst = instance.demands.map((_, at) => {
    const items = routes.filter(({ set }) => (set & -set) === 1 << at);
    const rises = Float64Array.from(items, ({ reduced }) => Math.max(0, reduced));
    return { items, rises, sets: Int32Array.from(items, ({ set }) => set) };
  });
  const chosen = [];
  let best = { cost: Infinity, routes: null };
  let [steps, limit, leastCutOff] = [0, floor + Math.max(2e-3 * Math.abs(floor), 1e-6), Infinity];
  const cover = (left, cost, bound) => {
    if (left === 0 && chosen.length >= count.lower && cost < best.cost) best = { cost, routes: [...chosen] };
    if (left === 0 || chosen.length === count.upper || steps > MOST_STEPS) return;
    if (!isBestWayTo(left, fleet.kind === 'free' ? 0 : chosen.length, cost)) return;
    const { items, rises, sets } = byFirst[31 - Math.clz32(left & -left)];
    for (let at = 0; at < sets.length; at++, steps++) {
      if (sets[at] & ~left) continue;
      const next = bound + rises[at];
      if (next > Math.min(limit, best.cost) * (1 + 1e-13)) return void (leastCutOff = Math.min(leastCutOff, next));
      chosen.push(items[at].route);
      cover(left ^ sets[at], cost + items[at].cost, next);
      chosen.pop();
    }
  };
  for (; ; limit = Math.max(leastCutOff + (limit - floor), floor + 2 * (limit - floor))) {
    leastCutOff = Infinity;
    reached.fill(0);
    cover(2 ** (n + 1) - 2, 0, floor);
    if (steps > MOST_STEPS) return null;
    if (best.cost <= leastCutOff) return best;
  }
}

/** Pairs of a state and the least cost at which it was met. A state that is pushed out is only searched again. */
const reached = new Float64Array(2 << 16);

function isBestWayTo(left, routes, cost) {
  const slot = 2 * (Math.imul(left + routes, 0x9e3779b1) >>> 16);
  if (reached[slot] === left * 32 + routes && reached[slot + 1] <= cost) return false;
  reached[slot] = left * 32 + routes;
  reached[slot + 1] = cost;
  return true;
}
