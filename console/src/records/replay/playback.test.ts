import { expect, test } from 'vitest';
import { findMoment, listStretches } from './playback';

const points = [
  [100, 40, 29, 50],
  [110, 41, 30, -1],
  [1000, 42, 31, 0],
  [1010, 43, 31, 20],
];

test('a unit is between its fixes, and nowhere before the first or in a gap', () => {
  expect(findMoment(points, 99, 1)).toBeUndefined();
  expect(findMoment(points, 105, 1)).toEqual({ lat: 40.5, lon: 29.5, kmh: 50 });
  expect(findMoment(points, 150, 1)).toEqual({ lat: 41, lon: 30, kmh: null });
  expect(findMoment(points, 500, 1)).toBeUndefined();
  expect(findMoment(points, 1020, 1)).toEqual({ lat: 43, lon: 31, kmh: 20 });
});

test('no line is drawn across a gap, unless the thinning made it', () => {
  expect(listStretches(points, 1).map((line) => line.length)).toEqual([2, 2]);
  expect(listStretches(points, 600).map((line) => line.length)).toEqual([4]);
});
