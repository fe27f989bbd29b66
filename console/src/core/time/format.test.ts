import { expect, test } from 'vitest';
import { findInstant, formatDistance, formatDuration, formatExactDuration, fromWallTime, toWallTime } from './format';

test('durations and distances read as they are said', () => {
  expect([59.9, 60, 3725, 200_000].map((seconds) => formatDuration(seconds, 'tr'))).toEqual([
    '59 sn',
    '1 dk',
    '1 sa 2 dk',
    '2 gün',
  ]);
  expect([59.6, 245].map((seconds) => formatExactDuration(seconds, 'en'))).toEqual(['1 min 00 s', '4 min 05 s']);
  expect([84, 997, 2340].map((meters) => formatDistance(meters, 'tr'))).toEqual(['80 m', '1,0 km', '2,3 km']);
});

test.each([
  ['00:01', '2026-03-01T21:01:00.000Z'],
  ['23.58', '2026-03-01T20:58:00.000Z'],
  ['2358', '2026-03-01T20:58:00.000Z'],
  ['0:02:30', '2026-03-01T21:02:30.000Z'],
  // A slip ahead stays in the future, for the server to refuse. It does not become yesterday.
  ['00:10', '2026-03-01T21:10:00.000Z'],
  ['24:00', undefined],
  ['', undefined],
])('"%s", typed at 00:03 in Istanbul, is %s', (typed, instant) => {
  expect(findInstant(typed, Date.parse('2026-03-01T21:03:07.400Z'), 'Europe/Istanbul')).toBe(instant);
});

test('a typed date and time is the centre’s, wherever the browser is', () => {
  expect(fromWallTime('2026-03-01T00:30', 'Europe/Istanbul')).toBe('2026-02-28T21:30:00.000Z');
  expect(fromWallTime('2026-03-29T01:30', 'Europe/Berlin')).toBe('2026-03-29T00:30:00.000Z');
  expect(toWallTime('2026-02-28T21:30:00Z', 'Europe/Istanbul')).toBe('2026-03-01T00:30');
  expect(fromWallTime('', 'Europe/Istanbul')).toBeNull();
});
