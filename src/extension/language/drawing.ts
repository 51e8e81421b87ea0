import { FileError } from '../../cvrplib/fileError';
import { summariseReport } from '../../cvrplib/solutionReport';
import { InputError } from '../../problem/inputError';
import { customerCount, isMatrix, withEntries } from '../../problem/instance';
import type { Drawing, PreviewMessage } from '../../messages/previewMessages';
import { describeConventions } from '../../sentences/summary';
import { fileName } from '../instances';
import type { Check, CheckedInstance } from './checks';

/** Laying out a matrix needs all of it in the view: 9 MB at this size, after every edit. */
const MAX_LAID_OUT_CUSTOMERS = 1500;

export function drawingMessage(
  { instance, problem, conventionWarnings }: CheckedInstance,
  solution: Check['solution'],
): PreviewMessage<'drawing'> {
  const { metric, coordinates } = instance;
  const needsMatrix = isMatrix(metric) && !coordinates;
  if (needsMatrix && customerCount(instance) > MAX_LAID_OUT_CUSTOMERS) {
    throw new InputError(
      `a matrix of over ${MAX_LAID_OUT_CUSTOMERS} customers needs a DISPLAY_DATA_SECTION to be drawn`,
    );
  }
  const drawing: Drawing = {
    instance: isMatrix(metric) ? { ...instance, metric: withEntries(metric, []) } : instance,
    conventions: describeConventions(problem),
    warnings: conventionWarnings,
    solution: solution && drawnSolution(solution),
  };
  return {
    type: 'drawing',
    json: JSON.stringify(drawing),
    matrix: needsMatrix ? new Float64Array(metric.kind === 'EXPLICIT' ? metric.lowerTriangle : metric.matrix) : null,
  };
}

function drawnSolution({ uri, result }: NonNullable<Check['solution']>): Drawing['solution'] {
  const name = fileName(uri);
  if (result instanceof FileError) {
    return {
      fileName: name,
      summary: 'unreadable',
      routes: [],
      measures: [],
      problems: [{ line: result.line, message: result.reason }],
    };
  }
  const { routes, report } = result;
  return {
    fileName: name,
    summary: summariseReport(report),
    routes,
    measures: report.measures,
    problems: report.problems,
  };
}
