import { expect, test } from 'vitest';
import { widenedLayout } from '../../src/extension/widenedLayout';

const columns = (...sizes) => ({ orientation: 0, groups: sizes.map((size) => ({ size })) });

test('the views get about two thirds of a small window, and no more than they can use of a large one', () => {
  expect(widenedLayout(columns(500, 500), 1, 900, 900)).toEqual(columns(350, 650));
  expect(widenedLayout(columns(800, 800), 1, 900, 900)).toEqual(columns(700, 900));
});

test('other columns keep their least width, and groups within them', () => {
  const stacked = { size: 400, groups: [{ size: 300 }, { size: 500 }] };
  const layout = { orientation: 0, groups: [stacked, { size: 300 }, { size: 300 }] };
  expect(widenedLayout(layout, 3, 500, 900).groups).toEqual([{ ...stacked, size: 220 }, { size: 220 }, { size: 560 }]);
});

test('a group that is wide enough, alone, or above another is left as it is', () => {
  expect(widenedLayout(columns(700, 510), 1, 500, 900)).toBeNull();
  expect(widenedLayout(columns(400), 0, 500, 900)).toBeNull();
  expect(widenedLayout({ ...columns(400, 400), orientation: 1 }, 1, 500, 900)).toBeNull();
});
