import { expect, test } from 'vitest';
import type { Place } from '../api/types';
import { BLANK_DRAFT, withAddress, withClick, withNearestAddress, withPlace } from './draft';

const found = withPlace(BLANK_DRAFT, { label: 'Ilıca Sokağı, Moda', lat: 41, lon: 29 } as Place);
const point = { lat: 40, lon: 30 };

test('a found place survives a door number, but not another street', () => {
  expect(withAddress(found, 'Ilıca Sokağı No 5, Moda').pin).toBe(found.pin);
  expect(withAddress(found, 'İnönü Caddesi').pin).toBeNull();
});

test('a click replaces an address that came with the old pin, and keeps one that was typed', () => {
  expect(withNearestAddress(withClick(found, point), point, 'Yeni Sokak').address).toBe('Yeni Sokak');
  const typed = withAddress(BLANK_DRAFT, 'caminin arkası');
  expect(withNearestAddress(withClick(typed, point), point, 'Yeni Sokak').address).toBe('caminin arkası');
});

test('the address of an earlier click is dropped when it arrives late', () => {
  const moved = withClick(withClick(BLANK_DRAFT, point), { lat: 1, lon: 2 });
  expect(withNearestAddress(moved, point, 'Eski Sokak')).toBe(moved);
});
