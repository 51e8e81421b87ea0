import { VALUE } from '../base/tolerances';
import { vehiclesNeeded, type Network } from '../model/network';
import { MOST_TEETH, type FlowConstraint } from '../model/rows';
import type { EdgeFlow } from '../model/support';
import { TEETH_IN } from './edgeFormulation';
import { cutOnEdges } from './edgeRows';

export interface Tooth {
  customers: readonly number[];
  vehicles: number;
}

/**
 * The LP's edges as the places of a vector. One between customers that has a flow of 1 needs no place: where it is odd,
 * its ends become a tooth. That makes it even at no cost, and changes the parity.
 */
export class ParitySupport {
  readonly loose: EdgeFlow[] = [];
  /** By customer, the other ends of its edges of flow 1. */
  private readonly tied: number[][];
  /** By vertex, the places of its other edges. */
  private readonly places: number[][];
  private readonly inside: Uint8Array;

  constructor(
    private readonly network: Network,
    flows: readonly EdgeFlow[],
  ) {
    const tied = (this.tied = network.demands.map((): number[] => []));
    const places = (this.places = network.demands.map((): number[] => []));
    this.inside = new Uint8Array(network.size);
    for (const edge of flows) {
      const { from, to, flow } = edge;
      const isTied = from > 0 && to > 0 && Math.abs(flow - 1) < VALUE;
      (isTied ? tied : places)[from].push(isTied ? to : this.loose.length);
      (isTied ? tied : places)[to].push(isTied ? from : this.loose.push(edge) - 1);
    }
  }

  toothOf(customers: readonly number[]): Tooth {
    const { demands, capacity } = this.network;
    let demand = 0;
    for (let at = 0; at < customers.length; at++) demand += demands[customers[at]];
    return { customers, vehicles: vehiclesNeeded(demand, capacity) };
  }

  /** Sets the vector to the customer's edges, and returns whether it has any loose ones. */
  markEnds(customer: number, vector: Int32Array): boolean {
    vector.fill(0);
    for (const place of this.places[customer]) flip(vector, place);
    if (this.tied[customer].length & 1) flip(vector, this.loose.length);
    return this.places[customer].length > 0;
  }

  /** Sets the vector to the edges within the tooth, and returns how much more often it is entered than it must be. */
  markWithin({ customers, vehicles }: Tooth, vector: Int32Array): number {
    const { inside, loose, places, tied } = this;
    vector.fill(0);
    let room = customers.length - vehicles;
    let flow = 0;
    // Each edge is met at its later end.
    for (let member = 0; member < customers.length; member++) {
      const customer = customers[member];
      const others = tied[customer];
      const own = places[customer];
      for (let at = 0; at < others.length; at++) room -= inside[others[at]];
      for (let at = 0; at < own.length; at++) {
        const edge = loose[own[at]];
        if (!inside[edge.from + edge.to - customer]) continue;
        flip(vector, own[at]);
        flow += edge.flow;
      }
      inside[customer] = 1;
    }
    inside.fill(0);
    if (room & 1) flip(vector, loose.length);
    return room - flow;
  }

  /** From the customers of a handle, and teeth. Null if it would have too many. */
  cutOf(parts: (number | Tooth)[]): FlowConstraint | null {
    const { tied } = this;
    if (parts.filter((part) => typeof part !== 'number').length > MOST_TEETH) return null;
    const handle = new Uint8Array(tied.length);
    const teeth = new Int32Array(tied.length);
    let [count, bound, room] = [0, 1, 0];
    const addTooth = ({ customers, vehicles }: Tooth): void => {
      for (let at = 0; at < customers.length; at++) teeth[customers[at]] |= 1 << count;
      count++;
      bound += vehicles;
      room += customers.length - vehicles;
    };
    for (const part of parts) {
      if (typeof part === 'number') handle[part] = 1;
      else addTooth(part);
    }
    const isOdd = (a: number, b: number): boolean =>
      ((TEETH_IN[teeth[a] & teeth[b]] + handle[a] + handle[b]) & 1) === 1;
    // Along a path of tied edges, the handle takes the customers that leave only the last edge odd, if any.
    const walked = new Uint8Array(tied.length);
    for (let first = 1; first < tied.length; first++) {
      if (tied[first].length !== 1 || walked[first]) continue;
      let [last, next] = [first, tied[first][0]];
      while (tied[next].length === 2) {
        if (isOdd(last, next)) handle[next] ^= 1;
        [last, next] = [next, tied[next][0] + tied[next][1] - last];
      }
      walked[next] = 1;
      if (!isOdd(last, next)) continue;
      if (count === MOST_TEETH) return null;
      addTooth(this.toothOf([last, next]));
    }
    return room % 2 === 1 ? cutOnEdges(handle, bound, teeth) : null;
  }
}

function flip(vector: Int32Array, place: number): void {
  vector[place >> 5] ^= 1 << (place & 31);
}
