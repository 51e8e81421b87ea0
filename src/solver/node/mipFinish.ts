import { powerOfTwoBelow } from '../model/costScale';
import { Interruption } from '../base/interruption';
import { routeColumn } from '../model/column';
import { ROUTES } from '../master/formulation';
import { columnBuilder, emptyRows } from '../master/matrix';
import type { RouteList } from '../pricing/routeList';
import { optimalityGap } from '../base/tolerances';
import type { Run } from './run';

/** HiGHS's tolerances are about 10⁻⁶, and relative in places. It is not asked to tell costs apart that are any closer. */
const MOST_STEPS = 2e7;

/** Hands a node's enumerated routes to HiGHS's MIP solver. Returns false if it cannot be trusted with them, or failed. */
export function finishByMip(run: Run, node: number, routes: RouteList): boolean {
  const { network, master, monitor, bounds, lpSolver, policy } = run;
  const { upper } = bounds;
  const step = network.wholeTicks ? 1 / network.ticksPerUnit : optimalityGap(upper, network);
  if (upper === Infinity || upper > MOST_STEPS * step) return false;
  const listed = Array.from({ length: routes.count }, (_, index) =>
    routeColumn(network, routes.route(index), routes.typeOf(index)),
  );
  const columns = listed.filter(({ cost }) => cost < upper);
  const unit = powerOfTwoBelow(step) * (network.wholeTicks ? 1 : 128);
  const entries = columnBuilder(network, ROUTES, master.rows);
  monitor.emit({ type: 'mip', node, routes: routes.count, rows: network.size + master.rows.length });
  if (columns.length === 0) return true;
  const mip = lpSolver.create({
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    // Half a step from every solution of interest, which is far more than those tolerances.
    objective_bound: (upper - step / 2) / unit,
    random_seed: policy.seed,
    time_limit: Math.max(0.01, monitor.secondsLeft()),
  });
  try {
    mip.addRows(emptyRows(network, master.rows));
    mip.addColumns(columns.map((column) => ({ ...entries(column), cost: column.cost / unit, upper: 1 })));
    mip.requireIntegers(columns.map((_, index) => index));
    const status = monitor.timed('mip', () => {
      const ended = mip.solve(monitor.shouldStop);
      monitor.ledger.charge({ mips: 1, pivots: mip.pivots, mipPivots: mip.pivots });
      return ended;
    });
    let checked = true;
    if (mip.hasSolution()) {
      const { colValue } = mip.solution();
      const chosen = columns.filter((_, index) => colValue[index] > 0.5).map(({ customers }) => Array.from(customers));
      checked = bounds.offer(chosen, 'mip') !== null;
    }
    if (status === 'interrupted') {
      monitor.poll();
      throw new Interruption('time-limit');
    }
    return checked && (status === 'optimal' || status === 'infeasible');
  } finally {
    mip.dispose();
  }
}
