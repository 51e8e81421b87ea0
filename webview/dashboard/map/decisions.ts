import type { FlowRow } from '../../../src/runs/records';
import type { Tree } from '../../../src/runs/state';
import { PALETTE } from '../../shared/colours';
import type { LegendItem } from '../../shared/layout';
import type { MapLayer } from '../../shared/map/MapView';
import { describeDecision, explainDecision } from '../wording';

/** The decisions from a node up to the root, its own first. */
export function decisionsAt({ nodes }: Tree, id: number): FlowRow[] {
  const decisions: FlowRow[] = [];
  for (let node = nodes[id]; node?.decision && node.parent !== null; node = nodes[node.parent])
    decisions.push(node.decision);
  return decisions;
}

/** Every decided edge, dashed where it is forbidden. Sets overlap, so only the latest is shaded. */
export function decisionLayers(decisions: FlowRow[], customers: number, ink: string): MapLayer[] {
  const edges = decisions.filter((row) => row.kind === 'edge');
  const layers: MapLayer[] = edges.map(({ edge: [from, to], sense }) => ({
    kind: 'edges',
    edges: [{ from, to, weight: 1 }],
    colour: ink,
    width: 3,
    dashed: sense === '<=',
  }));
  const set = latestSet(decisions, customers);
  if (!set) return layers;
  const marks = set.customers.map((customer) => ({ customer, shade: 0.6 }));
  return [...layers, { kind: 'customers', customers: marks, colour: PALETTE.pink, style: 'halo' }];
}

export function decisionLegend(decisions: FlowRow[], customers: number, ink: string): LegendItem[] {
  const set = latestSet(decisions, customers);
  const item = (rows: FlowRow[], several: string, shape: LegendItem['shape'], colour = ink): LegendItem[] => {
    const label = rows.length === 1 ? describeDecision(rows[0], customers) : `${rows.length} ${several}`;
    const definition = rows.map((row) => explainDecision(row, customers)).join('\n');
    return rows.length === 0 ? [] : [{ label, definition, colour, shape }];
  };
  const edges = (sense: FlowRow['sense']): FlowRow[] =>
    decisions.filter((row) => row.kind === 'edge' && row.sense === sense);
  const undrawn = decisions.filter((row) => row.kind !== 'edge' && row !== set);
  return [
    ...item(set ? [set] : [], '', 'dot', PALETTE.pink),
    ...item(edges('>='), 'edges required', 'line'),
    ...item(edges('<='), 'edges forbidden', 'dashed'),
    ...item(undrawn, 'more decisions', 'ring', 'transparent'),
  ];
}

function latestSet(decisions: FlowRow[], customers: number): Exclude<FlowRow, { kind: 'edge' }> | undefined {
  return decisions.filter((row) => row.kind !== 'edge').find((row) => row.customers.length < customers);
}
