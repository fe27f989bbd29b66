import { expect, test } from 'vitest';
import type { Place } from '../../core/api/types';
import {
  BLANK_DRAFT,
  followCall,
  withAddress,
  withCall,
  withClick,
  withFix,
  withNearestAddress,
  withPlace,
  withStoredAddress,
} from './draft';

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

const first = { id: 1, phone: '+905321234567' };
const second = { id: 2, phone: null };

test('an untouched form follows the call in hand', () => {
  const taken = followCall(BLANK_DRAFT, first);
  expect(taken).toMatchObject({ call: first, phone: '0532 123 45 67' });
  expect(followCall(taken, first)).toBe(taken);
  expect(followCall(taken, second)).toMatchObject({ call: second, phone: '' });
  expect(followCall(taken, undefined)).toEqual(BLANK_DRAFT);
});

test('a form that was written in passes to another call only when told to, and keeps a number that was typed', () => {
  const written = { ...followCall(BLANK_DRAFT, first), note: 'nefes darlığı' };
  expect(followCall(written, second)).toBe(written);
  expect(followCall(written, undefined)).toBe(written);
  expect(withCall(written, second)).toMatchObject({ call: second, phone: '', note: 'nefes darlığı' });
  expect(withCall({ ...written, phone: '0222 000 00 00' }, second).phone).toBe('0222 000 00 00');
});

test('a confirmed place leaves no pin of another, and a handset keeps what the caller said', () => {
  expect(withStoredAddress(found, 'Köy yolu 3', null)).toMatchObject({ address: 'Köy yolu 3', pin: null });
  expect(withFix(found, point, 'Yeni Sokak')).toMatchObject({ address: 'Yeni Sokak', pin: point });
  expect(withFix(withAddress(BLANK_DRAFT, 'parkın içi'), point, 'Yeni Sokak').address).toBe('parkın içi');
});
