import type { TypedRoute } from '../model/column';
import { sum } from '../../problem/sum';

/** Many routes in flat arrays: route r is customers[starts[r]] up to customers[starts[r + 1]]. */
export class RouteList {
  constructor(
    readonly starts: Int32Array,
    readonly customers: Uint16Array,
    /** By route, its vehicle type. Without it all are of the first. */
    readonly types?: Uint8Array,
  ) {}

  static of(routes: readonly TypedRoute[]): RouteList {
    const starts = new Int32Array(routes.length + 1);
    for (let index = 0; index < routes.length; index++)
      starts[index + 1] = starts[index] + routes[index].customers.length;
    const customers = new Uint16Array(starts[routes.length]);
    // For so few numbers a loop is quicker than `set`.
    for (let index = 0, at = 0; index < routes.length; index++) {
      const route = routes[index].customers;
      for (let position = 0; position < route.length; position++) customers[at++] = route[position];
    }
    const typed = routes.some(({ type }) => type > 0);
    return new RouteList(starts, customers, typed ? Uint8Array.from(routes, ({ type }) => type) : undefined);
  }

  /** From a list for each vehicle type. */
  static ofTypes(lists: readonly RouteList[]): RouteList {
    if (lists.length === 1) return lists[0];
    const types = new Uint8Array(sum(lists.map(({ count }) => count)));
    const starts = new Int32Array(types.length + 1);
    const customers = new Uint16Array(sum(lists.map((list) => list.customers.length)));
    let first = 0;
    lists.forEach((list, type) => {
      const offset = starts[first];
      customers.set(list.customers, offset);
      starts.set(
        list.starts.map((start) => offset + start),
        first,
      );
      types.fill(type, first, (first += list.count));
    });
    return new RouteList(starts, customers, types);
  }

  get count(): number {
    return this.starts.length - 1;
  }

  route(index: number): Uint16Array {
    return this.customers.subarray(this.starts[index], this.starts[index + 1]);
  }

  typeOf(index: number): number {
    return this.types?.[index] ?? 0;
  }

  at(index: number): TypedRoute {
    return { customers: this.route(index), type: this.typeOf(index) };
  }

  filter(wanted: (index: number, start: number, end: number) => boolean): RouteList {
    const { starts, customers, types, count } = this;
    const kept = new Int32Array(count);
    const keptStarts = new Int32Array(count + 1);
    let left = 0;
    for (let index = 0; index < count; index++) {
      if (!wanted(index, starts[index], starts[index + 1])) continue;
      keptStarts[left + 1] = keptStarts[left] + starts[index + 1] - starts[index];
      kept[left++] = index;
    }
    if (left === count) return this;
    const keptCustomers = new Uint16Array(keptStarts[left]);
    for (let route = 0, at = 0; route < left; route++) {
      const end = starts[kept[route] + 1];
      for (let position = starts[kept[route]]; position < end; position++) keptCustomers[at++] = customers[position];
    }
    const keptTypes = types && Uint8Array.from(kept.subarray(0, left), (index) => types[index]);
    return new RouteList(keptStarts.slice(0, left + 1), keptCustomers, keptTypes);
  }
}
