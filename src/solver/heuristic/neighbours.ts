import type { Schedules } from './schedules';
import type { Tours } from './tours';

const MAX_NEIGHBOURS = 100;
/** What the unavoidable waiting between two customers counts for, beside their distance and unavoidable lateness. */
const WAITING_WEIGHT = 0.2;

/** How ill two vertices go together, in the better of their two orders. */
export function proximities(tours: Tours, schedules: Schedules | null): Float64Array {
  const { distances, vertices, serviceTime } = tours;
  if (!tours.directed) return distances;
  const oneWay = (from: number, to: number): number => {
    const distance = distances[from * vertices + to];
    if (!schedules) return distance;
    const { open, close } = schedules;
    const time = serviceTime[from] + distance;
    const waiting = Math.max(0, open[to] - close[from] - time);
    return distance + WAITING_WEIGHT * waiting + Math.max(0, open[from] + time - close[to]);
  };
  return distances.map((_, index) => {
    const [from, to] = [Math.floor(index / vertices), index % vertices];
    return Math.min(oneWay(from, to), oneWay(to, from));
  });
}

/** Each customer's nearest customers, itself first. */
export class Neighbours {
  readonly count: number;
  readonly lists: Int32Array;

  constructor(
    private readonly distances: Float64Array,
    private readonly vertices: number,
  ) {
    this.count = Math.min(vertices - 1, MAX_NEIGHBOURS);
    this.lists = new Int32Array(vertices * this.count);
    for (let customer = 1; customer < vertices; customer++) this.sort(customer, this.start(customer));
  }

  /** Where the customer's list begins in `lists`. */
  start(customer: number): number {
    return customer * this.count;
  }

  private sort(customer: number, start: number): void {
    const { lists, distances, vertices } = this;
    const row = customer * vertices;
    const limit = start + this.count;
    let end = start;
    lists[end++] = customer;
    for (let other = 1; other < vertices; other++) {
      if (other === customer) continue;
      let at = end;
      for (; at > start + 1 && distances[row + lists[at - 1]] > distances[row + other]; at--) {
        if (at < limit) lists[at] = lists[at - 1];
      }
      if (at < limit) lists[at] = other;
      if (end < limit) end++;
    }
  }
}
