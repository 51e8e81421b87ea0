import { familyKey } from '../../src/problem/multipliers';
import type { CutRow } from '../../src/sentences/bargains';
import type { CutChanges } from '../../src/runs/continuation';
import type { EventOf } from '../../src/runs/events';
import type { InspectorRequest } from '../../src/messages/inspectorMessages';
import type { RunState } from '../../src/runs/state';
import type { Findings, RoundFindings } from './findings';

/** The round on show, what is known of it, and what the parts of the tab can do. */
export interface Scene {
  state: RunState;
  round: EventOf<'round'>;
  rows: readonly CutRow[];
  found: RoundFindings;
  findings: Findings;
  /** The tab moves on with a live run, until `hold` or a selection keeps it at this round. */
  following: boolean;
  /** The inspector stands beside the table, and not below it. */
  wide: boolean;
  /** Null if a new run can start from this round. */
  whyNotContinue: string | null;
  hold(): void;
  pickRound(round: number): void;
  select(ids: number[]): void;
  /** Selects cuts and brings the inspector into sight. */
  inspect(ids: number[]): void;
  continueWith(changes: CutChanges): void;
  ask(request: InspectorRequest): void;
  revealCustomer(customer: number): void;
}

export function cutsOfFamily({ rows }: Scene, family: string): CutRow[] {
  return rows.filter((cut) => familyKey(cut) === family);
}

/** The family whose cuts these are, if they are all of its cuts. */
export function wholeFamily(scene: Scene, cuts: readonly CutRow[]): string | null {
  const family = familyKey(cuts[0]);
  const whole = cuts.every((cut) => familyKey(cut) === family) && cutsOfFamily(scene, family).length === cuts.length;
  return whole ? family : null;
}
