import { expect, test } from 'vitest';
import { placeLabels } from '../../../webview/shared/chart/labelPlaces';

const line = (text: string, x: number, y: number, toX: number, toY: number) => ({
  text,
  from: { x, y },
  to: { x: toX, y: toY },
});
const place = (...lines: ReturnType<typeof line>[]) =>
  placeLabels(
    lines,
    () => 50,
    () => true,
  );

test('a line too short for its label goes without', () => {
  expect(place(line('short', 0, 0, 40, 10), line('long', 0, 0, -200, 10)).map(({ text }) => text)).toEqual(['long']);
});

test("a label moves along its line, away from another line's node", () => {
  const [{ x, y }] = place(line('edge', 0, 0, 0, 200), line('other', 10, 110, 300, 110));
  expect(x).toBe(0);
  expect(Math.abs(y - 110)).toBeGreaterThan(14);
});
