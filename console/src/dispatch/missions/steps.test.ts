import { expect, test } from 'vitest';
import type { Step } from '../../core/api/types';
import { listStepsAhead } from './steps';

const TIME = '2026-03-01T09:30:00Z';

function findNext(entered: Step[], hospital: string | null = null, endedAt: string | null = null, toAddress = false) {
  const none = {
    departed: null,
    onScene: null,
    leftScene: null,
    atHospital: null,
    leftHospital: null,
    atStation: null,
  };
  const times = { assigned: TIME, ...none, ...Object.fromEntries(entered.map((step) => [step, TIME])) };
  return listStepsAhead({ times, hospital, toAddress, endedAt })[0];
}

test('the next step follows the latest, whatever was skipped', () => {
  expect(findNext([])).toBe('departed');
  expect(findNext(['onScene'])).toBe('leftScene');
  expect(findNext(['leftScene'], 'H1')).toBe('atHospital');
  expect(findNext(['leftScene'], null, null, true)).toBe('atHospital');
});

test('a unit that carries nobody goes home, and an ended mission goes nowhere', () => {
  expect(findNext(['leftScene'])).toBe('atStation');
  expect(findNext(['departed'], null, TIME)).toBeUndefined();
});
