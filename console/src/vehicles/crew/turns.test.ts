import { expect, test } from 'vitest';
import type { Route } from '../../core/api/types';
import { findNextTurn } from './turns';

const at = (maneuver: Route['instructions'][number]['maneuver'], lat: number, lon: number) => ({
  maneuver,
  point: { lat, lon },
  street: '',
  tr: '',
  en: '',
  distanceMeters: 0,
});

// A thousandth of a degree is 111 m here.
const route = {
  geometry: {
    coordinates: [
      [0, 0],
      [0, 0.01],
      [0.01, 0.01],
    ],
  },
  instructions: [at('depart', 0, 0), at('right', 0.01, 0), at('arrive', 0.01, 0.01)],
};

test('the next turn is the first that lies ahead along the road', () => {
  expect(findNextTurn(route, { lat: 0.009, lon: 0.0001 })).toMatchObject({
    maneuver: 'right',
    meters: expect.closeTo(111, 0) as number,
  });
  expect(findNextTurn(route, { lat: 0.01, lon: 0.0003 })?.maneuver).toBe('arrive');
});

test('off the route there is none', () => {
  expect(findNextTurn(route, { lat: 0.005, lon: 0.002 })).toBeUndefined();
});
