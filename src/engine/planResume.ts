import type { ResumePlan, ResumeRequest } from './checkpoint/resumption';
import { callOnce } from './engine';
import type { ContinuationJob } from './jobs/continuation';

/**
 * What `runSolve` takes, with the run's file as `out`, to go on from its checkpoint; or the run, if it has finished. The
 * files are read in an engine process. Rejects with an InputError, and writes nothing.
 */
export function planResume(request: ResumeRequest): Promise<ResumePlan> {
  return callOnce<ContinuationJob, 'resume'>('continuation', 'resume', request);
}
