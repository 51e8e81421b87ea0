import type { ViewMessage } from '../../messages/messages';
import type { Run } from '../runs/run';
import { certifyRun } from '../solve/certifyRun';
import { continueRun } from '../solve/continueRun';
import { resumeRun } from '../solve/resumeRun';
import { solveAgain } from '../solve/solveAgain';
import type { Workbench } from '../workbench';
import { exportSolution, saveCertificate, saveRun } from './exports';
import { openParent } from './parent';
import { revealCustomer } from './source';

/** What the user asks of a run in its dashboard. */
export async function carryOut(
  workbench: Workbench,
  run: Run,
  request: Exclude<ViewMessage, { type: 'ready' | 'fetch-round' | 'inspector' }>,
): Promise<void> {
  switch (request.type) {
    case 'stop':
      return run.stop();
    case 'pace':
      return run.pace(request.pace);
    case 'solve-again':
      return solveAgain(workbench, run, request);
    case 'continue':
      return continueRun(workbench, run, request);
    case 'resume':
      return resumeRun(workbench, run, request.edit);
    case 'certify':
      return certifyRun(workbench, run);
    case 'save-certificate':
      return saveCertificate(run);
    case 'open-parent':
      return openParent(workbench, run);
    case 'export-solution':
      return exportSolution(run);
    case 'save-run':
      return saveRun(run);
    case 'reveal-customer':
      return revealCustomer(run, request.customer);
    default:
      return request satisfies never;
  }
}
