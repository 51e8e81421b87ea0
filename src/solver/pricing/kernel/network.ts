import { allocate, allocateZeroed } from '../../kernel/arena';
import { Arc, Vertex } from './records';

// The pricing problem as the host hands it over: first the network, then each vertex.

export let vertexCount = 0;
export let capacity = 0;
export let maxLength: f64 = 0;
export let serviceTime: f64 = 0;
export let laneIdCount = 0;
let vertices: usize = 0;
/** By (vertex, lane id): the vertex's number for the lane plus one, or 0. */
let laneNumbers: usize = 0;

export function vertexAt(index: i32): Vertex {
  return changetype<Vertex>(vertices + <usize>index * offsetof<Vertex>());
}

export function laneNumber(vertex: i32, laneId: i32): i32 {
  return <i32>load<u16>(laneNumbers + ((<usize>(vertex * laneIdCount + laneId)) << 1)) - 1;
}

export function setNetwork(count: i32, loadLimit: i32, lengthLimit: f64, service: f64, laneIds: i32): void {
  vertexCount = count;
  capacity = loadLimit;
  maxLength = lengthLimit;
  serviceTime = service;
  laneIdCount = laneIds;
  vertices = allocateZeroed(<usize>count * offsetof<Vertex>());
  laneNumbers = allocateZeroed((<usize>(count * laneIds)) << 1);
}

/** `table` holds the arrays by lane in the order read here, each padded to whole blocks. */
export function setVertex(index: i32, demand: i32, returnLength: f64, laneCount: i32, table: usize): void {
  const vertex = vertexAt(index);
  vertex.index = index;
  vertex.demand = demand;
  vertex.halfLoad = <i32>((<u32>capacity + <u32>demand) >> 1);
  vertex.returnLength = returnLength;
  vertex.laneCount = laneCount;
  vertex.blocks = (laneCount + 15) >> 4;
  const padded = (<usize>vertex.blocks) << 4;
  vertex.penalties = table;
  vertex.dominancePenalties = table + 8 * padded;
  vertex.lanes = table + 16 * padded;
  vertex.feeders = table + 20 * padded;
  vertex.multipliers = table + 24 * padded;
  vertex.denominators = table + 25 * padded;
  for (let lane = 0; lane < laneCount; lane++) {
    const laneId = load<i32>(vertex.lanes + ((<usize>lane) << 2));
    store<u16>(laneNumbers + ((<usize>(index * laneIdCount + laneId)) << 1), lane + 1);
  }
}

/** Three matrices by (tail, head): f64 reduced costs and distances, both symmetric, and i32 load limits (-1: no arc). */
export function setArcs(costs: usize, distances: usize, maxLoads: usize): void {
  for (let index = 0; index < vertexCount; index++) {
    const head = vertexAt(index);
    head.arcs = allocate(<usize>vertexCount * offsetof<Arc>());
    for (let tail = 0; tail < vertexCount; tail++) {
      const reverse = <usize>(index * vertexCount + tail);
      const reverseMaxLoad = load<i32>(maxLoads + (reverse << 2));
      if (reverseMaxLoad < 0) continue;
      const arc = head.arc(head.arcCount++);
      arc.tail = tail;
      arc.cost = load<f64>(costs + (reverse << 3));
      arc.distance = load<f64>(distances + (reverse << 3));
      arc.maxLoad = load<i32>(maxLoads + ((<usize>(tail * vertexCount + index)) << 2));
      arc.reverseMaxLoad = reverseMaxLoad;
      arc.transfer = 0;
    }
  }
}
