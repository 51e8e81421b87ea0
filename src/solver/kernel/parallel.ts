import { followArena } from './arena';
import { GLOBALS, INVITED, Seat, SEATS_IN_USE, State, TASK } from './board';
import { addCountersOf, beginCountingPhase, countPhaseAt, endCountingPhase } from './counters';
import { awaitWorker } from './host';

// A *phase* is a range of tasks, none of which reads what another writes. Each thread starts on the same share of the
// range in every phase, whose data its cache still holds, and then takes from the far ends of the others' shares.
// The solver thread waits only for tasks that are under way, so a worker that is late or absent holds nothing up.

type Task = (index: i32) => i32;

/** About a tenth of a millisecond. Waking a thread costs about as much, and most waits are far shorter. */
const SPINS = 1 << 18;

// The build writes these two, for every module variable outside this folder: see scripts/build/threads.mjs.
declare function saveGlobals(address: usize): void;
declare function loadGlobals(address: usize): void;

/**
 * Runs the tasks from `first` up to `end`, and returns the sum of their results. A task sees the module variables as
 * they are now, and what it writes to them is scratch. It must not start a phase itself.
 */
export function inParallel(task: Task, first: i32, end: i32): i32 {
  beginCountingPhase();
  const workers = end - first > 1 ? presentWorkers() : 0;
  let sum = 0;
  if (workers === 0) for (let index = first; index < end; index++) sum += task(index);
  else {
    invite(workers, task, first, end);
    sum = work(0, workers | 1);
    for (let rest = workers; rest !== 0; rest &= rest - 1) sum += dismiss(<i32>ctz(rest));
    followArena();
  }
  endCountingPhase();
  return sum;
}

/** A worker's life in the kernel. It returns when it is called away. */
export function assist(index: i32): void {
  const seat = Seat.at(index);
  seat.change(State.Away, State.Idle);
  while (!seat.change(State.Called, State.Away)) {
    if (!leavesSoon(seat, State.Idle) && seat.change(State.Idle, State.Asleep)) {
      atomic.wait<i32>(seat.address, State.Asleep, -1);
    }
    if (!seat.change(State.Invited, State.Working)) continue;
    loadGlobals(GLOBALS);
    countPhaseAt(seat);
    followArena();
    seat.sum = work(index, load<u64>(INVITED));
    if (atomic.xchg<i32>(seat.address, State.Idle) === State.Awaited) atomic.notify(seat.address, 1);
  }
}

/** A bit for each seat. */
function presentWorkers(): u64 {
  let present: u64 = 0;
  for (let index = 1, seats = load<i32>(SEATS_IN_USE); index < seats; index++) {
    const state = Seat.at(index).current;
    if (state === State.Idle || state === State.Asleep) present |= (<u64>1) << (<u64>index);
  }
  return present;
}

function invite(workers: u64, task: Task, first: i32, end: i32): void {
  saveGlobals(GLOBALS);
  store<u64>(INVITED, workers | 1);
  store<usize>(TASK, changetype<usize>(task));
  for (let rest = workers | 1; rest !== 0; rest &= rest - 1) {
    const next = first + (end - first) / <i32>popcnt(rest);
    store<i64>(Seat.at(<i32>ctz(rest)).share, <i64>first + ((<i64>next) << 32));
    first = next;
  }
  for (let rest = workers; rest !== 0; rest &= rest - 1) {
    const seat = Seat.at(<i32>ctz(rest));
    if (!seat.change(State.Idle, State.Invited) && seat.change(State.Asleep, State.Invited)) {
      atomic.notify(seat.address, 1);
    }
  }
}

function work(own: i32, seats: u64): i32 {
  const task = changetype<Task>(load<usize>(TASK));
  let sum = 0;
  for (let rest = rotr<u64>(seats, own); rest !== 0; rest &= rest - 1) {
    const index = (own + <i32>ctz(rest)) & 63;
    const share = Seat.at(index).share;
    while (hasTasks(atomic.load<i64>(share))) {
      const left = atomic.add<i64>(share, index === own ? 1 : (<i64>-1) << 32);
      if (hasTasks(left)) sum += task(index === own ? <i32>left : <i32>(left >> 32) - 1);
    }
  }
  return sum;
}

function hasTasks(share: i64): bool {
  return <i32>share < <i32>(share >> 32);
}

/** Returns the sum of the worker's results. */
function dismiss(index: i32): i32 {
  const seat = Seat.at(index);
  if (seat.change(State.Invited, State.Idle)) return 0;
  if (!leavesSoon(seat, State.Working) || seat.current === State.Failed) awaitWorker(index);
  addCountersOf(seat);
  return seat.sum;
}

function leavesSoon(seat: Seat, state: State): bool {
  for (let spins = SPINS; spins > 0; spins--) if (seat.current !== state) return true;
  return false;
}
