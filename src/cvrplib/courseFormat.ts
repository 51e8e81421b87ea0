// The Discrete Optimization course's format: "nodes vehicles capacity", then "demand x y" for each node, the depot first.
import type { Warning } from './fileError';
import type { Part } from './layout';

/** The parts that a CVRPLIB file would have, on the same lines. Null for any other format. */
export function fromCourseFormat(lines: Part[]): { parts: Part[]; warning: Warning } | null {
  if (lines.length < 3 || lines.some(({ kind }) => kind !== 'stray')) return null;
  const [head, ...rows] = lines.map(({ text, line }) => ({ line, words: text.split(/\s+/, 4) }));
  if (!/^\d+ \d+ [\d.]+$/.test(head.words.join(' ')) || Number(rows[0].words[0]) !== 0) return null;
  if (rows.some(({ words }) => words.length !== 3)) return null;

  const { line } = head;
  const key = (name: string, text: string): Part => ({ kind: 'key', name, text, line, lastLine: line });
  const section = (name: string, from: number, to: number): Part => {
    const texts = rows.map(
      (row, id) => '\n'.repeat(row.line - lines[id].line) + [id, ...row.words.slice(from, to)].join(' '),
    );
    return { kind: 'section', name, text: texts.join(''), line, lastLine: rows[rows.length - 1].line };
  };
  const parts: Part[] = [
    ...['DIMENSION', 'VEHICLES', 'CAPACITY'].map((name, index) => key(name, head.words[index])),
    key('EDGE_WEIGHT_TYPE', 'EUC_2D'),
    section('DEMAND_SECTION', 0, 1),
    section('NODE_COORD_SECTION', 1, 3),
    { ...key('DEPOT_SECTION', '0'), kind: 'section' },
  ];
  const format = '"nodes vehicles capacity", then rows of "demand x y"';
  const message = `this is read as the Discrete Optimization course's format (${format}) with EUC_2D; the course's own costs need --distances exact`;
  return { parts, warning: { line, message } };
}
