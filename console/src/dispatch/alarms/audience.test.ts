import { expect, test } from 'vitest';
import type { Case, Me, Permission } from '../../core/api/types';
import type { Desk } from '../calls/queries';
import { isAlarmFor } from './audience';
import type { Timer } from './queries';

const person = (username: string, ...permissions: Permission[]) => ({ username, permissions }) as Me;
const people = [
  person('owner', 'dispatch'),
  person('colleague', 'dispatch'),
  person('supervisor', 'dispatch', 'editPolicy'),
  person('callTaker', 'dispatchUrgent'),
  person('clerk', 'dispatchTransfers'),
];
const raised = { escalated: false, acknowledgedBy: null };

function listAlarmed(alarm: object | null, responsible: string | null, atDesk: boolean, about: Partial<Case> = {}) {
  const staffed = atDesk ? [{ username: 'owner' } as Desk] : [];
  return people
    .filter((me) => isAlarmFor(me, { alarm, responsible } as Timer, about as Case, staffed))
    .map(({ username }) => username);
}

test('an alarm goes to the responsible desk, then to the supervisor too, until it is acknowledged', () => {
  expect(listAlarmed(null, 'owner', true)).toEqual([]);
  expect(listAlarmed(raised, 'owner', true)).toEqual(['owner']);
  expect(listAlarmed({ ...raised, escalated: true }, 'owner', true)).toEqual(['owner', 'supervisor']);
  expect(listAlarmed({ escalated: true, acknowledgedBy: 'owner' }, 'owner', true)).toEqual([]);
});

test('with nobody responsible at a desk, it goes to all who may send a unit to that case', () => {
  const physicians = ['owner', 'colleague', 'supervisor'];
  expect(listAlarmed(raised, 'owner', false)).toEqual(physicians);
  expect(listAlarmed(raised, null, true, { urgent: true })).toEqual([...physicians, 'callTaker']);
  expect(listAlarmed(raised, null, true, { reason: 'transfer' })).toEqual([...physicians, 'clerk']);
});
