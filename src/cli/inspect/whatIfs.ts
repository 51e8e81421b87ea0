import type { Engine } from '../../engine/engine';
import type { DiagnosisJob, RoundOfRun, WhatIfMessage } from '../../engine/jobs/diagnosis';
import type { Outcome, WhatIf, WhatIfResult } from '../../runs/diagnosis';
import { showProgress } from '../terminal';

export async function askWhatIf(
  engine: Engine<DiagnosisJob>,
  input: RoundOfRun,
  whatIf: WhatIf,
  signal: AbortSignal,
): Promise<WhatIfResult> {
  const told: WhatIfMessage[] = [];
  await engine.call('whatIf', { ...input, whatIfs: [whatIf] }, { signal, onMessages: collectInto(told) });
  return told.find((message) => 'result' in message)!.result;
}

export async function askSuggestions(
  engine: Engine<DiagnosisJob>,
  input: RoundOfRun,
  signal: AbortSignal,
): Promise<Outcome[]> {
  const told: WhatIfMessage[] = [];
  await engine.call('suggest', input, { signal, onMessages: collectInto(told) });
  return told.findLast((message) => 'suggestions' in message)!.suggestions;
}

function collectInto(told: WhatIfMessage[]): (messages: WhatIfMessage[]) => void {
  return (messages) => messages.forEach((one) => ('step' in one ? showProgress(one.step) : told.push(one)));
}
