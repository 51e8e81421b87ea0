import { InputError } from '../../problem/inputError';
import type { Route } from '../../problem/instance';
import type { RunEvent } from '../../runs/events';
import type { RunHeader } from '../../runs/header';
import type { SavedSearch } from '../../solver/saved/savedSearch';
import { solve } from '../../solver/solve';
import type { JobContext } from '../protocol';
import { RunClock } from '../runClock';
import { RunFileWriter } from '../runFileWriter';
import { loadRuntime } from '../runtime';
import { serve } from '../serve';

export interface SolveInput {
  header: RunHeader;
  initial?: Route[];
  saved?: SavedSearch;
  out?: string;
  memoryLimit: number;
}

/** `bytes` is the length of the run file with this message's line in it. */
export type SolveMessage =
  | { type: 'started'; bytes: number }
  | { type: 'event'; event: RunEvent; bytes: number }
  | { type: 'unrecorded'; fault: string };

async function run(input: SolveInput, context: JobContext<SolveMessage>): Promise<void> {
  const { header, initial, saved, out, memoryLimit } = input;
  const { gate, stopRequested } = context;
  // The caller's start is the run's, so that starting this process counts against the time limit.
  const clock = new RunClock(Date.now() - Date.parse(header.startedAt));
  let writer = out === undefined ? undefined : new RunFileWriter(out);
  writer?.write(header);
  context.send({ type: 'started', bytes: writer?.bytes ?? 0 });

  const emit = (event: RunEvent): void => {
    try {
      writer?.write(event);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A full disk must not cost the user the solve.
      writer = undefined;
      context.send({ type: 'unrecorded', fault: error.message });
    }
    if (event.type !== 'snapshot') context.send({ type: 'event', event, bytes: writer?.bytes ?? 0 });
  };
  const wait = (): void => {
    clock.stop();
    gate.pass(stopRequested);
    clock.start();
  };
  const pause = { due: (): boolean => !gate.tryPass(), wait };
  const environment = { ...(await loadRuntime()), emit, now: clock.now, stopRequested, pause, memoryLimit };
  solve(header.problem, header.options, environment, initial, saved);
  writer?.close();
}

const methods = { run };

export type SolveJob = typeof methods;
serve(methods);
