// The proof follows one optimal solution: the first by distance, and then by the sum of 2^number over its edges. No part
// of it can be replaced by a path through the same customers that comes earlier in that order and uses no more.
import type { Model } from './model';
import { bigTotal, exactly } from './numbers';
import { isWithin } from './resources';

/** An elementary path from the depot. One that is back there is a route. */
export interface Path {
  vertex: number;
  parent: Path | null;
  /** Of all the model's resources. */
  used: number[];
  /** The sum of `model.roughly` over its arcs. */
  roughly: number;
  /** Of its set of customers. */
  hash: number;
}

export function startOfPaths(used: number[]): Path {
  return { vertex: 0, parent: null, used, roughly: 0, hash: 0 };
}

export function followedBy({ size, roughly }: Model, parent: Path, vertex: number, used: number[]): Path {
  const hash = parent.hash ^ scrambled(vertex);
  return { vertex, parent, used, roughly: parent.roughly + roughly[parent.vertex * size + vertex], hash };
}

export function customersOf(path: Path): number[] {
  const customers = [];
  for (let at = path; at.parent; at = at.parent) if (at.vertex !== 0) customers.push(at.vertex);
  return customers.reverse();
}

/** For two paths through the same customers to the same end. */
export function precedes(model: Model, path: Path, twin: Path): boolean {
  if (Math.abs(path.roughly - twin.roughly) > model.size) return path.roughly < twin.roughly;
  const [edges, twinEdges] = [edgeNumbers(model, path), edgeNumbers(model, twin)];
  const own = edges.filter((edge) => !twinEdges.includes(edge));
  const other = twinEdges.filter((edge) => !edges.includes(edge));
  const [distance, otherDistance] = [own, other].map((some) =>
    bigTotal(some.map((edge) => exactly(model.ticks[edge]))),
  );
  return distance === otherDistance ? Math.max(-1, ...own) < Math.max(-1, ...other) : distance < otherDistance;
}

/** An arc's number is its index. An edge has that of its arc from the higher end. */
function edgeNumbers({ size, directed }: Model, path: Path): number[] {
  const numbers = [];
  for (let at = path; at.parent; at = at.parent) {
    const [tail, head] = [at.parent.vertex, at.vertex];
    numbers.push(directed || tail > head ? tail * size + head : head * size + tail);
  }
  return numbers;
}

/** Paths with the same number of arcs, without those that another of them can replace. */
export class Layer<Kept extends Path> {
  private readonly byHash = new Map<number, Kept[]>();
  private readonly marks: Uint8Array;

  constructor(private readonly model: Model) {
    this.marks = new Uint8Array(model.size);
  }

  add(path: Kept): void {
    const key = path.hash ^ scrambled(this.model.size + path.vertex);
    const others = this.byHash.get(key);
    if (!others) this.byHash.set(key, [path]);
    else if (!others.some((other) => this.replaces(other, path)))
      this.byHash.set(key, others.filter((other) => !this.replaces(path, other)).concat(path));
  }

  paths(): Kept[] {
    return [...this.byHash.values()].flat();
  }

  /** Where neither precedes the other they have the same edges: they are a route and its reverse. */
  private replaces(path: Path, twin: Path): boolean {
    if (path.vertex !== twin.vertex || (path.vertex !== 0 && !isWithin(path.used, twin.used))) return false;
    this.marks.fill(0);
    for (let at = path; at.parent; at = at.parent) this.marks[at.vertex] = 1;
    for (let at = twin; at.parent; at = at.parent) if (this.marks[at.vertex] === 0) return false;
    return !precedes(this.model, twin, path);
  }
}

function scrambled(value: number): number {
  const mixed = Math.imul(value, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2;
}
