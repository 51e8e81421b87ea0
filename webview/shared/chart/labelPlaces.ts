export type Point = { x: number; y: number };
export type LabelledLine = { from: Point; to: Point; text: string };

/** In pixels, by its centre. */
type Box = Point & { width: number; height: number };

const LINE_HEIGHT = 12;
const MARGIN = 4;
/** Kept clear around the end of a line, for a node and the ring of its selection. */
const END_SIZE = 16;
/** Where along its line a label may stand, the best first. */
const PLACES = [0.55, 0.45, 0.65, 0.35, 0.75, 0.25];

/** Puts each label on its line, clear of the ends of all lines and of earlier labels. One with no room is left out. */
export function placeLabels(
  lines: readonly LabelledLine[],
  widthOf: (text: string) => number,
  inSight: (point: Point) => boolean,
): (Point & { text: string })[] {
  const taken = lines.flatMap(({ from, to }) =>
    [from, to].map((end) => ({ ...end, width: END_SIZE, height: END_SIZE })),
  );
  return lines.flatMap(({ from, to, text }) => {
    const [width, height] = [widthOf(text) + MARGIN, LINE_HEIGHT];
    const place = PLACES.map((share) => ({
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
      width,
      height,
    })).find(
      (box) =>
        [-1, 1].every((side) => inSight({ x: box.x + (side * width) / 2, y: box.y })) &&
        !taken.some((other) => overlap(box, other)),
    );
    if (!place) return [];
    taken.push(place);
    return [{ x: place.x, y: place.y, text }];
  });
}

function overlap(a: Box, b: Box): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
}
