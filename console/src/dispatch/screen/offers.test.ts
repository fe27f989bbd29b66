import { expect, test } from 'vitest';
import type { Candidate } from '../../core/api/types';
import { holdOrder, isSameOrder, listOffers } from './offers';

const unit = (id: string, etaSeconds: number) => ({ unit: id, etaSeconds }) as Candidate;
const rank = (items: Candidate[], divertible: Candidate[] = []) =>
  listOffers({ items, divertible, soonFree: [], unreachable: [], otherKinds: [] });

test('held rows keep their places and take the new figures, and a free unit never turns into a diversion', () => {
  const shown = rank([unit('A', 60), unit('B', 120)]);
  const latest = rank([unit('C', 10), unit('B', 30)], [unit('A', 50)]);
  expect(isSameOrder(shown, latest)).toBe(false);
  expect(holdOrder(shown, latest)).toMatchObject([
    { group: 'items', candidate: { unit: 'A' }, dropped: true },
    { group: 'items', candidate: { unit: 'B', etaSeconds: 30 }, dropped: false },
  ]);
});
