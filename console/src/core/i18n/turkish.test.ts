import { expect, test } from 'vitest';
import { matches } from './turkish';

test('a filter ignores case, Turkish letters and word order', () => {
  for (const query of ['ilica', 'ILICA', 'inonu ılıca', 'İNÖNÜ', ''])
    expect(matches(query, 'Ilıca', 'İnönü')).toBe(true);
  expect(matches('moda', 'Ilıca', null)).toBe(false);
});
