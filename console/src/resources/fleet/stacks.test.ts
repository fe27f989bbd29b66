import { expect, test } from 'vitest';
import type { Unit } from '../../core/api/types';
import { stackUnits } from './stacks';

const unit = (id: string, speedKmh = 0) =>
  ({ id, status: 'available', position: { lat: 41, lon: 29, speedKmh } }) as Unit;

test('a full station shows three units, the highlighted one first, and counts the rest', () => {
  const placements = stackUnits([unit('A'), unit('B'), unit('C'), unit('D'), unit('E'), unit('F', 40)], ['E']);
  expect(placements.map(({ unit, placeInStack, hidden }) => `${unit.id} ${placeInStack} +${hidden}`)).toEqual([
    'F 0 +0',
    'E 1 +0',
    'A 2 +0',
    'B 3 +2',
  ]);
});
