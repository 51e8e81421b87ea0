import type { KernelExports } from '../base/kernelHost';
import { AWAY, boardOf, CALLED_OFF, FAILED, PAGES, PAGES_WANTED, pulseOf, stateOf } from '../base/threads/board';
import { CANCELLED, ENDED, QUEUED, RUNNING } from '../base/threads/threads';
import type { Job, Order, Port, Reply, WorkerSetup } from '../base/threads/threads';
import { walkJob } from '../cuts/sharedWalks';
import { EDGE_SPACE } from '../edges/edgeSpace';
import type { LoadedPlugin } from '../plugin/loadedPlugin';
import { ROUTE_SPACE } from '../routes/routeSpace';
import { nodeJob } from '../tree/nodeJob';

const POLL_MS = 1;

class CalledOff extends Error {}

/** The life of a worker: it shares the kernel's phases, but for the time that it has a job. It ends only by failing. */
export function serve(setup: WorkerSetup, port: Port<Reply, Order>, plugin?: LoadedPlugin): void {
  const jobs: Job<unknown, unknown>[] = [walkJob, nodeJob(ROUTE_SPACE, plugin), nodeJob(EDGE_SPACE)];
  const { seat, kernel, simplex } = setup;
  const board = boardOf(setup.memory);
  const beat = (): void => void Atomics.add(board, pulseOf(seat), 1);
  const become = (state: number): void => {
    Atomics.store(board, stateOf(seat), state);
    Atomics.notify(board, stateOf(seat));
  };
  let refused = false;
  const obey = ({ id, job, input, progress }: Order): void => {
    if (Atomics.compareExchange(progress, 0, QUEUED, RUNNING) !== QUEUED) return;
    const cancelled = (): boolean => {
      beat();
      return Atomics.load(progress, 0) === CANCELLED;
    };
    const tools = { kernel, simplex, cancelled };
    let output: unknown = null;
    try {
      if (!refused) output = jobs.find(({ name }) => name === job)!.run(input, tools);
    } catch (error) {
      // V8 has room for only so many memories in a process.
      refused = error instanceof RangeError && error.message.startsWith('WebAssembly.');
      if (!refused) throw error;
    }
    if (!cancelled()) port.post({ id, output, refused });
    Atomics.store(progress, 0, ENDED);
    Atomics.notify(progress, 0);
  };
  try {
    const { assist } = instantiate(setup, board, beat);
    for (beat(); ;) {
      for (let order = port.receive(); order; order = port.receive()) obey(order);
      try {
        assist(seat);
      } catch (error) {
        if (!(error instanceof CalledOff)) throw error;
        become(AWAY);
      }
    }
  } catch (error) {
    port.post({ failure: error instanceof Error ? error.message : String(error) });
    become(FAILED);
  }
}

function instantiate({ sharedKernel, memory }: WorkerSetup, board: Int32Array, beat: () => void): KernelExports {
  const poll = (): void => {
    beat();
    if (Atomics.load(board, CALLED_OFF) !== 0) throw new CalledOff();
  };
  const reservePages = (wanted: number): number => {
    for (let pages = Atomics.load(board, PAGES); pages < wanted; pages = Atomics.load(board, PAGES)) {
      poll();
      if (Atomics.load(board, PAGES_WANTED) < wanted) Atomics.store(board, PAGES_WANTED, wanted);
      Atomics.wait(board, PAGES, pages, POLL_MS);
    }
    // V8 tells a thread of another's growing only in its own time, and checks bounds by the size that it knows.
    return memory.grow(0);
  };
  const host = { poll, reservePages, awaitWorker: poll };
  return new WebAssembly.Instance(sharedKernel, { host, env: { memory } }).exports as unknown as KernelExports;
}
