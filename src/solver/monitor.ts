import type { RunEvent } from '../runs/events';
import type { TimeSplit, Work } from '../runs/records';
import type { Environment } from './environment';
import { Interruption } from './interruption';

type Untimed<Event> = Event extends RunEvent ? Omit<Event, 't'> : never;

/** The run's link to the outside: events, limits, and the accounts of time and work. */
export class Monitor {
  readonly work: Work = { labels: 0, dominanceChecks: 0, pivots: 0 };
  readonly split: TimeSplit = { heuristic: 0, lp: 0, pricing: 0, separation: 0, enumeration: 0, mip: 0 };
  /** Counted work weighted to resemble seconds. Decisions use it in place of the clock, so that runs repeat. */
  effort = 0;

  constructor(
    private readonly environment: Environment,
    private readonly timeLimit: number | null,
  ) {}

  emit(event: Untimed<RunEvent>): void {
    this.environment.emit({ ...event, t: microseconds(this.now()) });
  }

  now(): number {
    return this.environment.now();
  }

  secondsLeft(): number {
    return (this.timeLimit ?? Infinity) - this.now();
  }

  readonly shouldStop = (): boolean => this.environment.stopRequested() || this.secondsLeft() <= 0;

  /** Throws an Interruption once the run must end. */
  readonly checkpoint = (): void => {
    if (this.shouldStop()) throw new Interruption(this.environment.stopRequested() ? 'stopped' : 'time-limit');
  };

  pauseIfAsked(): void {
    const { pause } = this.environment;
    if (this.shouldStop() || !pause?.due()) return;
    this.emit({ type: 'pause', paused: true });
    pause.wait();
    this.emit({ type: 'pause', paused: false });
  }

  timed<Result>(activity: keyof TimeSplit, action: () => Result): Result {
    this.checkpoint();
    return this.metered(activity, action);
  }

  /** As `timed`, for work that is done even when the run is ending. */
  metered<Result>(activity: keyof TimeSplit, action: () => Result): Result {
    const start = this.now();
    try {
      return action();
    } finally {
      this.split[activity] = microseconds(this.split[activity] + this.now() - start);
    }
  }

  /** Copies, for an event. */
  accounts(): { work: Work; split: TimeSplit } {
    return { work: { ...this.work }, split: { ...this.split } };
  }
}

/** More digits would only lengthen the run file. */
export function microseconds(seconds: number): number {
  return Math.round(seconds * 1e6) / 1e6;
}
