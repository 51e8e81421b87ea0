import { Engine } from '../../engine/engine';
import type { DiagnosisJob } from '../../engine/jobs/diagnosis';
import { inspectRound } from './inspection';
import { inspectionJson, type RunInspection } from './records';
import { checkRequest, type InspectHooks, type InspectRequest } from './request';

/** What `inspect --json` prints. It prints nothing itself, and leaves no process behind. */
export async function inspectFile(
  path: string,
  request: InspectRequest = {},
  hooks: InspectHooks = {},
): Promise<RunInspection> {
  checkRequest(request);
  const engine = new Engine<DiagnosisJob>('diagnosis');
  try {
    return inspectionJson(await inspectRound(engine, path, request, hooks));
  } finally {
    engine.dispose();
  }
}
