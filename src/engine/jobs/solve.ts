import { InputError } from '../../problem/inputError';
import type { RunEvent } from '../../runs/events';
import type { RunHeader } from '../../runs/header';
import { formatLine } from '../../runs/runLines';
import type { Environment } from '../../solver/environment';
import { solve } from '../../solver/solve';
import { openJournal } from '../certificate/journalFile';
import { readCheckpoint } from '../checkpoint/checkpointFile';
import { CheckpointKeeper } from '../checkpoint/keeper';
import type { Resumption } from '../checkpoint/resumption';
import { canHaveCompanions, journalPath, removeCompanions } from '../companions';
import type { JobContext } from '../protocol';
import { RunClock } from '../runClock';
import { RunFileWriter } from '../runFileWriter';
import type { SolveRequest } from '../runSolve';
import { loadRuntime } from '../runtime';
import { serve } from '../serve';
import { SharedSolutions } from '../split/sharedSolutions';

export interface SolveInput extends Omit<SolveRequest, 'problem' | 'source' | 'parent' | 'resumed'> {
  header: RunHeader;
  resumed?: Omit<Resumption, 'state' | 'header'>;
  /** When the caller began, in milliseconds since 1970, so that starting this process counts against the time limit. */
  calledAt: number;
  memoryLimit: number;
}

/**
 * `bytes` is the length of the run file with this message's line in it. An event travels as that line, since copying its
 * objects from thread to thread and to the caller would take a tenth of a core.
 */
export type SolveMessage =
  | { type: 'started'; bytes: number }
  | { type: 'event'; line: string; bytes: number }
  | { type: 'unrecorded'; fault: string };

async function run(input: SolveInput, context: JobContext<SolveMessage>): Promise<void> {
  const { header, options, saved, resumed, out, memoryLimit, untilOpen = Infinity } = input;
  const { gate, whileSaving } = context;
  const resumedAt = resumed?.seconds ?? 0;
  const clock = new RunClock(Date.now() - input.calledAt + 1000 * resumedAt);
  const { now } = clock;
  const from = resumed && readCheckpoint(out!, header).search;
  const writer = out === undefined ? undefined : new RunFileWriter(out, resumed?.bytes, resumed?.lines);
  const home = out !== undefined && input.resumable !== false && (await canHaveCompanions(out)) ? out : undefined;
  if (home && !resumed) await removeCompanions(home);
  if (!resumed) writer?.write(header);
  context.send({ type: 'started', bytes: writer?.bytes ?? 0 });

  let recording = true;
  const record = (event: RunEvent): void => {
    const sent = event.type !== 'snapshot';
    if (!sent && !(recording && writer)) return;
    const line = formatLine(event);
    try {
      if (recording) writer?.writeLine(line);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A full disk must not cost the user the solve.
      recording = false;
      context.send({ type: 'unrecorded', fault: error.message });
    }
    if (sent) context.send({ type: 'event', line, bytes: writer?.bytes ?? 0 });
  };
  const onFault = (message: string): void => record({ type: 'log', t: now(), level: 'warning', message });
  const kept = { file: home!, header, options, now, lines: (): number => writer!.lines, whileSaving, onFault };
  const keeper = home && options.checkpointSeconds > 0 ? new CheckpointKeeper(kept, !!resumed) : undefined;
  const steps = input.journal ?? (home && journalPath(home));
  const journal =
    options.certify && steps
      ? openJournal(steps, resumed ? 'continued' : 'new', (fault) =>
          onFault(`${fault}; the proof is no longer recorded`),
        )
      : undefined;
  const shared =
    input.sharedSolutions === undefined ? undefined : new SharedSolutions(input.sharedSolutions, header.problem);

  let wideEnough = false;
  const stopRequested = (): boolean => {
    keeper?.poll();
    return wideEnough || context.stopRequested();
  };
  const environment: Environment = {
    ...(await loadRuntime()),
    emit(event) {
      if (event.type === 'solution') shared?.publish(event);
      if (event.type === 'end') keeper?.end(event.result);
      record(event);
    },
    now,
    resumedAt,
    onSafePoint(point) {
      if (!wideEnough) keeper?.mark(point);
      wideEnough ||= point.shareable >= untilOpen;
    },
    journal,
    fetchSolution: shared?.fetch,
    stopRequested,
    pause: { due: () => !gate.tryPass(), wait: () => clock.without(() => gate.pass(context.stopRequested)) },
    memoryLimit,
  };
  for (const event of resumed?.events ?? []) {
    record(event);
    // The run file may have a solution that was found after the checkpoint.
    if (event.type === 'solution') from!.best = { cost: event.cost, routes: event.routes };
  }
  solve(header.problem, options, environment, input.initial, saved, from);
  journal?.close();
  writer?.close();
}

const methods = { run };

export type SolveJob = typeof methods;
serve(methods);
