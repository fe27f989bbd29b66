import { expect, test } from 'vitest';
import { findMiddle, spreadShades } from './geometry';

test('the middle of a line is half way along it, not at its middle point', () => {
  const { point, bearing } = findMiddle([
    [29, 40],
    [29.001, 40],
    [29.01, 40],
  ]);
  expect(point.lon).toBeCloseTo(29.005, 6);
  expect(bearing).toBeCloseTo(90);
});

test('neighbours get different shades', () => {
  const row = [0, 1, 2, 3].map((step) => ({ lat: 40, lon: 29 + step / 100 }));
  expect(spreadShades(row, ['a', 'b'])).toEqual(['a', 'b', 'a', 'b']);
});
