import type { Instance, Route } from '../../src/problem/instance';
import { familyKey } from '../../src/problem/multipliers';
import type { CutRow } from '../../src/sentences/bargains';
import type { CutChanges } from '../../src/runs/continuation';
import type { CutStory } from '../../src/runs/diagnosis';
import type { EventOf } from '../../src/runs/events';
import type { InspectorRequest } from '../../src/messages/inspectorMessages';
import type { RunState } from '../../src/runs/state';
import type { Findings, RoundFindings } from './findings';

/** The pricing call on show, what is known of it, and what the parts of the inspector can do. */
export interface Scene {
  instance: Instance;
  rows: readonly CutRow[];
  found: Pick<RoundFindings, 'report' | 'unavailable'>;
  /** The inspector stands beside the table, and not below it. */
  wide: boolean;
  select(ids: number[]): void;
  /** Selects cuts and brings the inspector into sight. */
  inspect(ids: number[]): void;
  onCustomer(customer: number): void;
  /** What that does, to follow "Click to". */
  customerAction: string;
  /** The routes worth tracing through a cut, besides its witnesses. */
  routesFor(cut: CutRow, story: CutStory): { name: string; route: Route }[];
}

/** Where the call is a round of a run, which has an LP and a history. */
export interface RoundScene extends Scene {
  state: RunState;
  round: EventOf<'round'>;
  found: RoundFindings;
  findings: Findings;
  /** The tab moves on with a live run, until `hold` or a selection keeps it at this round. */
  following: boolean;
  /** Null if a new run can start from this round. */
  whyNotContinue: string | null;
  hold(): void;
  pickRound(round: number): void;
  continueWith(changes: CutChanges): void;
  ask(request: InspectorRequest): void;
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
