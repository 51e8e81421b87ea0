export type Pace = 'pause' | 'step' | 'go';

const OPEN = -1;
const POLL_MS = 20;

/** Where a job can be made to wait. One thread sets the pace and another passes, through a shared count of passes left. */
export class Gate {
  constructor(readonly passes = new Int32Array(new SharedArrayBuffer(4)).fill(OPEN)) {}

  set(pace: Pace): void {
    const { passes } = this;
    if (pace !== 'step') Atomics.store(passes, 0, pace === 'go' ? OPEN : 0);
    // A step shuts an open gate, and lets one more through a shut one.
    else Atomics.add(passes, 0, 1);
    Atomics.notify(passes, 0);
  }

  /** Uses up a pass, or returns false if there is none. */
  tryPass(): boolean {
    for (;;) {
      const left = Atomics.load(this.passes, 0);
      if (left <= 0) return left === OPEN;
      if (Atomics.compareExchange(this.passes, 0, left, left - 1) === left) return true;
    }
  }

  /** Blocks the thread until it has passed, or until `giveUp`. */
  pass(giveUp: () => boolean): void {
    while (!this.tryPass() && !giveUp()) Atomics.wait(this.passes, 0, 0, POLL_MS);
  }
}
