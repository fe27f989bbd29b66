import { expect, test } from 'vitest';
import { resolveTimes, type TimeField, TIME_FIELDS } from './times';

const blank = Object.fromEntries(TIME_FIELDS.map((field) => [field, ''])) as Record<TimeField, string>;
const place = (typed: Partial<Record<TimeField, string>>) =>
  resolveTimes('2026-03-01T20:50:00Z', { ...blank, ...typed }, Date.parse('2026-03-01T23:00:00Z'), 'Europe/Istanbul');

test('a mission passes midnight, and may skip steps', () => {
  expect(place({ assigned: '2352', onScene: '00:04' })).toEqual({
    times: { assigned: '2026-03-01T20:52:00.000Z', onScene: '2026-03-01T21:04:00.000Z' },
  });
});

test('a slip is pointed out, and not taken for the next day', () => {
  expect(place({ assigned: '23:55', departed: '23:53' }).misfit).toEqual({ field: 'departed', fault: 'tooEarly' });
  expect(place({ assigned: '23:55', atStation: '03:00' }).misfit).toEqual({ field: 'atStation', fault: 'inFuture' });
});
