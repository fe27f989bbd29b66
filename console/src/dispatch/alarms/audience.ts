import type { Case, Me } from '../../core/api/types';
import type { Desk } from '../calls/queries';
import { maySend } from '../missions/maySend';
import type { Timer } from './queries';

/** Whether a missed limit that nobody has acknowledged alarms this person. */
export function isAlarmFor(me: Me, { alarm, responsible }: Timer, about: Case | undefined, staffed: Desk[]): boolean {
  if (!alarm || alarm.acknowledgedBy !== null) return false;
  if (responsible === me.username || (alarm.escalated && me.permissions.includes('editPolicy'))) return true;
  return !staffed.some(({ username }) => username === responsible) && maySend(me, about);
}
