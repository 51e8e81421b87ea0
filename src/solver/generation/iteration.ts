import type { MasterSolution } from '../master/master';
import { Prices } from '../model/prices';
import type { Parts, PricedNode } from './parts';
import type { Step } from './step';

/** One solve of the node's LP, and the events of the pricing that follows it. */
export class Iteration {
  readonly solution: MasterSolution;
  readonly prices: Prices;
  /** How far a bound may fall short of the LP's objective, and still end the round. */
  shortfall = 0;

  constructor(
    private readonly parts: Parts,
    readonly node: PricedNode,
    mayBeRough: boolean,
    private readonly probing = false,
  ) {
    const { master, monitor, network } = parts;
    this.solution = master.solve(mayBeRough);
    this.prices = monitor.timed('prices', () => {
      monitor.ledger.charge({ pooledRoutes: node.pool.size });
      return new Prices(network, master.rows, this.solution.duals);
    });
  }

  report(step: Omit<Step, 'leastReducedCost'> & { bound?: number }): void {
    const { stage, aside, columns, smoothing, statistics, bound } = step;
    const { monitor, master, bounds } = this.parts;
    const { node, probing } = this;
    if (stage === 'pool' && (probing || node.id > 0)) return;
    monitor.emit({
      type: 'pricing',
      node: node.id,
      round: node.issued.rounds,
      stage,
      ...((probing || aside) && { aside: probing ? 'probe' : aside }),
      lpValue: this.solution.value,
      bound: bound === undefined ? null : Math.min(bound, bounds.upper),
      smoothing,
      columnsAdded: columns.length,
      lpColumns: master.routes.length,
      poolColumns: node.pool.size,
      labelling: statistics,
      ...monitor.ledger.progress(),
    });
  }

  /** Reports the step and puts its routes into the LP, in place of idle ones. */
  accept(step: Step): void {
    const { master, network, policy, monitor } = this.parts;
    this.report(step);
    if (step.columns.length === 0) return;
    monitor.timed('lpUpkeep', () => {
      const { pool, routes } = this.node;
      const rows = network.size + master.rows.length;
      const idle = policy.columnPool ? pool.relieve(master, this.solution, rows, 100 * master.tolerance) : [];
      // An enumerated node has them in its list.
      if (!routes) pool.add(idle);
      master.addRoutes(step.columns);
    });
  }
}
