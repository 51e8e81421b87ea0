import type { LpCopy } from '../../lp/masterLp';
import type { MasterState } from './state';

/** A few dozen LPs of 200 customers. An older one is built again from its routes and rows. */
const MOST_BYTES = 24e6;

/** The LPs that were last loaded, so that a second load starts from a copy. */
export class Copies {
  bytes = 0;
  /** The one used last comes last. */
  private readonly kept: { state: MasterState; unit: number; copy: LpCopy }[] = [];

  /** States never change, so their parts are compared by identity. */
  find({ rows, routes, basis }: MasterState, unit: number): LpCopy | null {
    const at = this.kept.findIndex(
      ({ state, unit: own }) => state.basis === basis && state.rows === rows && state.routes === routes && own === unit,
    );
    if (at < 0) return null;
    const [found] = this.kept.splice(at, 1);
    this.kept.push(found);
    return found.copy;
  }

  keep(state: MasterState, unit: number, copy: LpCopy | null): LpCopy | null {
    if (!copy) return null;
    this.bytes += copy.bytes;
    while (this.bytes > MOST_BYTES && this.kept.length > 0) this.bytes -= this.kept.shift()!.copy.bytes;
    this.kept.push({ state, unit, copy });
    return copy;
  }
}
