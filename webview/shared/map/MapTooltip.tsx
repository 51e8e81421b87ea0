import type { VNode } from 'preact';
import type { Instance } from '../../../src/problem/instance';
import { formatLoad } from '../../../src/problem/loads';
import type { Size } from '../useSize';

interface MapTooltipProps {
  instance: Instance;
  vertex: number;
  more: string | null | undefined;
  x: number;
  y: number;
  size: Size;
}

const OFFSET = 12;

/** Rings a vertex and describes it, on the side where there is more room. */
export function MapTooltip({ instance, vertex, more, x, y, size }: MapTooltipProps): VNode {
  const place = {
    ...(x < size.width / 2 ? { left: `${x + OFFSET}px` } : { right: `${size.width - x + OFFSET}px` }),
    ...(y < size.height / 2 ? { top: `${y + OFFSET}px` } : { bottom: `${size.height - y + OFFSET}px` }),
  };
  const load =
    vertex === 0
      ? `Capacity ${formatLoad(instance, instance.capacity)}`
      : `Demand ${formatLoad(instance, instance.demands[vertex])}`;
  return (
    <>
      <span class="map-cursor" style={{ left: `${x}px`, top: `${y}px` }} />
      <div class="tooltip" role="status" style={place}>
        <b>{vertex === 0 ? 'Depot' : `Customer ${vertex}`}</b>{' '}
        <span class="muted">node {instance.nodeIds[vertex]}</span>
        {instance.nodeNames?.[vertex] && <div>{instance.nodeNames[vertex]}</div>}
        <div>{load}</div>
        {instance.timeWindows && <div>Window {instance.timeWindows[vertex].join(' to ')}</div>}
        {more && <div>{more}</div>}
      </div>
    </>
  );
}
