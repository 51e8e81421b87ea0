import type { Plugin } from 'chart.js';
import type { Theme } from '../theme';
import { placeLabels, type LabelledLine, type Point } from './labelPlaces';

/** Loose lines and dots under the datasets, such as the edges of a tree. They do not answer the pointer. */
export interface Segments {
  lines: readonly { from: Point; to: Point; label?: string }[];
  dots?: readonly Point[];
  colour: string;
}

/** With more lines in sight than this, their labels would be clutter. */
const MAX_LABELS = 40;

export function segmentsPlugin(current: () => { segments?: Segments; theme: Theme }): Plugin {
  return {
    id: 'segments',
    beforeDatasetsDraw({ ctx, chartArea: { left, right, top, bottom }, scales }): void {
      const { segments, theme } = current();
      if (!segments) return;
      const pixel = ({ x, y }: Point): Point => ({ x: scales.x.getPixelForValue(x), y: scales.y.getPixelForValue(y) });
      const inSight = ({ x, y }: Point): boolean => x > left && x < right && y > top && y < bottom;
      const labelled: LabelledLine[] = [];
      ctx.save();
      ctx.clip(new Path2D(`M${left} ${top}H${right}V${bottom}H${left}z`));
      ctx.strokeStyle = ctx.fillStyle = segments.colour;
      for (const { x, y } of (segments.dots ?? []).map(pixel)) ctx.fillRect(x - 1, y - 1, 2, 2);
      ctx.lineWidth = 1;
      for (const line of segments.lines) {
        const [from, to] = [pixel(line.from), pixel(line.to)];
        // One stroke each: a single path of thousands of crossing lines is far slower to fill.
        ctx.beginPath();
        ctx.moveTo(from.x, from.y);
        ctx.lineTo(to.x, to.y);
        ctx.stroke();
        if (line.label && (inSight(from) || inSight(to))) labelled.push({ from, to, text: line.label });
      }
      if (labelled.length <= MAX_LABELS) drawLabels(ctx, labelled, inSight, theme);
      ctx.restore();
    },
  };
}

function drawLabels(
  ctx: CanvasRenderingContext2D,
  lines: LabelledLine[],
  inSight: (point: Point) => boolean,
  theme: Theme,
): void {
  Object.assign(ctx, { font: `10px ${theme.font}`, textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
  Object.assign(ctx, { fillStyle: theme.muted, strokeStyle: theme.background, lineWidth: 4 });
  for (const { x, y, text } of placeLabels(lines, (text) => ctx.measureText(text).width, inSight)) {
    ctx.strokeText(text, x, y);
    ctx.fillText(text, x, y);
  }
}
