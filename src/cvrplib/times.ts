import type { Instance, TimeWindow } from '../problem/instance';
import { MAX_MAGNITUDE } from '../problem/limits';
import { FileError, quote } from './fileError';
import type { InstanceSource } from './instanceSource';
import { readNodeRows, valuesByVertex } from './nodeRows';
import { isInfinity, isNumber } from './numbers';
import type { Specification } from './specification';
import type { Steps } from './steps';

export interface Windows {
  timeWindows: TimeWindow[];
  /** By vertex. */
  lines: number[];
}

export function* readTimeWindows(source: InstanceSource, nodeIds: number[]): Steps<Windows | null> {
  const type = source.find('TYPE');
  const promised = type && /^\w*VRP[-_ ]?TW/i.test(type.text);
  const section = promised ? source.require('TIME_WINDOW_SECTION', type.line) : source.find('TIME_WINDOW_SECTION');
  if (!section) return null;
  const rows = yield* readNodeRows(source, section, nodeIds.length, {
    description: 'the start and the end of one time window',
    widths: [2],
    read([from, to], line): TimeWindow {
      const open = source.numbers.nonNegative(from, line, 'the start of a time window');
      const close = readClose(source, to, line);
      if (close < open) throw new FileError(line, `this time window ends at ${close}, before it starts at ${open}`);
      return [open, close];
    },
  });
  if (!rows.rows.has(nodeIds[0]))
    source.warnings.add(section.line, `the depot, node ${nodeIds[0]}, has no row here; it is taken to be always open`);
  return {
    timeWindows: yield* valuesByVertex<TimeWindow>(rows, nodeIds, [0, MAX_MAGNITUDE]),
    lines: nodeIds.map((id) => rows.rows.get(id)?.line ?? section.line),
  };
}

/** Programs write their own infinity for a window without an end. */
function readClose({ numbers, warnings }: InstanceSource, word: string, line: number): number {
  if (!isInfinity(word) && !(isNumber(word) && Number(word) > MAX_MAGNITUDE))
    return numbers.nonNegative(word, line, 'the end of a time window');
  warnings.addOnce(line, `${quote(word)} is read as ${MAX_MAGNITUDE.toLocaleString('en')}, the latest time there is`);
  return MAX_MAGNITUDE;
}

/** From the key or the section. A list is kept only where the customers differ. */
export function* readServiceTimes(
  source: InstanceSource,
  { serviceTime, maxRouteLength }: Specification,
  nodeIds: number[],
): Steps<Pick<Instance, 'serviceTime' | 'serviceTimes'>> {
  const section = source.find('SERVICE_TIME_SECTION');
  if (!section) return { serviceTime };
  if (maxRouteLength === null && !source.find('TIME_WINDOW_SECTION')) {
    source.warnings.add(section.line, 'service times have no effect without DISTANCE or time windows, and are skipped');
    return { serviceTime };
  }
  const rows = yield* readNodeRows(source, section, nodeIds.length, {
    description: 'one service time',
    widths: [1],
    read: ([word], line) => source.numbers.nonNegative(word, line, 'a service time'),
  });
  const times = yield* valuesByVertex(rows, nodeIds, 0);
  const lineOf = (vertex: number): number => rows.rows.get(nodeIds[vertex])?.line ?? section.line;
  if (times[0] > 0)
    source.warnings.add(lineOf(0), `node ${nodeIds[0]} is the depot, so its service time of ${times[0]} is ignored`);
  const common = serviceTime || times[1];
  const odd = times.findIndex((time, vertex) => vertex > 0 && time !== common);
  if (odd < 0) return { serviceTime: common };
  if (serviceTime === 0) return { serviceTime, serviceTimes: times.with(0, 0) };
  throw new FileError(
    lineOf(odd),
    `expected a service time of ${serviceTime}, as SERVICE_TIME says, found ${times[odd]}: remove the key or the section`,
  );
}
