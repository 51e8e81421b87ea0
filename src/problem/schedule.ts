// Times are counted in ticks. Whole and truncated distances then add up exactly, with windows and service times that
// are whole numbers of ticks, and the slack is under one tick: so for them lateness is decided exactly.
import { tickFunction, ticksPerUnit, type Distance } from './distances';
import { serviceTimeAt, type Problem, type Route } from './instance';

/** What a limit in ticks may be passed by: the noise of summing unrounded numbers, and never a whole tick. */
export function limitSlack(limit: number): number {
  return Math.min(1e-9 * limit, 0.1);
}

/** The times of a problem in ticks. Without windows, every vertex is open from 0 for ever. */
export interface Timetable {
  ticksPerUnit: number;
  travel: Distance;
  service(vertex: number): number;
  open(vertex: number): number;
  close(vertex: number): number;
}

/** In the file's units. Service starts at `start`, after any waiting. */
export interface Stop {
  vertex: number;
  arrival: number;
  start: number;
  departure: number;
  /** By how much the window is missed; 0 in time. */
  lateness: number;
}

export function timetableOf({ instance, distances }: Pick<Problem, 'instance' | 'distances'>): Timetable {
  const scale = ticksPerUnit(instance, distances);
  const { timeWindows } = instance;
  return {
    ticksPerUnit: scale,
    travel: tickFunction(instance, distances),
    service: (vertex) => inTicks(serviceTimeAt(instance, vertex), scale),
    open: (vertex) => (timeWindows ? inTicks(timeWindows[vertex][0], scale) : 0),
    close: (vertex) => (timeWindows ? inTicks(timeWindows[vertex][1], scale) : Infinity),
  };
}

/** A time that is written as a whole number of ticks becomes exactly that number. */
export function inTicks(time: number, scale: number): number {
  const whole = Math.round(time * scale);
  return whole / scale === time ? whole : time * scale;
}

/** The earliest schedule: the depot, each customer, and the depot again. A late vehicle serves on arrival and goes on. */
export function scheduleOf(timetable: Timetable, route: Readonly<Route>): Stop[] {
  const { ticksPerUnit: scale, travel, service, open, close } = timetable;
  let [previous, departure] = [0, open(0)];
  return [0, ...route, 0].map((vertex) => {
    const arrival = departure + travel(previous, vertex);
    const start = Math.max(arrival, open(vertex));
    const late = start > close(vertex) + limitSlack(close(vertex));
    [previous, departure] = [vertex, start + service(vertex)];
    return {
      vertex,
      arrival: arrival / scale,
      start: start / scale,
      departure: departure / scale,
      lateness: late ? (start - close(vertex)) / scale : 0,
    };
  });
}

/** With the digits that show a lateness beyond the slack, and none of the noise. */
export function formatTime(time: number): string {
  return String(Number(time.toPrecision(12)));
}

export function describeStop({ arrival, start, lateness }: Stop): string {
  const brief = (time: number): number => Number(time.toPrecision(6));
  const wait = start > arrival ? `, and waits until ${brief(start)}` : '';
  return `Arrives at ${brief(arrival)}${lateness > 0 ? `, late by ${brief(lateness)}` : wait}`;
}
