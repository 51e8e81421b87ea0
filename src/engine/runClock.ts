/** Seconds since a run began, less those for which it was paused. */
export class RunClock {
  private origin: number;
  private stoppedAt: number | null = null;

  constructor(elapsedMs = 0) {
    this.origin = performance.now() - elapsedMs;
  }

  readonly now = (): number => this.stoppedAt ?? Math.round((performance.now() - this.origin) * 1000) / 1e6;

  stop(seconds = this.now()): void {
    this.stoppedAt = seconds;
  }

  without(wait: () => void): void {
    this.stop();
    wait();
    this.start();
  }

  start(): void {
    this.origin = performance.now() - this.now() * 1000;
    this.stoppedAt = null;
  }
}
