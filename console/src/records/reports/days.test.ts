import { expect, test } from 'vitest';
import { findSpan, getDays } from './days';

test('a span is whole days on the clock of the centre', () => {
  expect(findSpan(getDays('lastMonth', '2026-01-31'), 'Europe/Istanbul')).toEqual({
    from: '2025-11-30T21:00:00.000Z',
    to: '2025-12-31T21:00:00.000Z',
  });
});

test('dates that are half typed or the wrong way round make no span', () => {
  expect(findSpan({ first: '0020-01-01', last: '2026-01-01' }, 'UTC')).toBeUndefined();
  expect(findSpan({ first: '2026-01-02', last: '2026-01-01' }, 'UTC')).toBeUndefined();
});
