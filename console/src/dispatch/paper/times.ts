import type { Mission } from '../../core/api/types';
import { findInstant } from '../../core/time/format';

export type TimeField = keyof Mission['times'];

export const TIME_FIELDS: TimeField[] = [
  'assigned',
  'departed',
  'onScene',
  'leftScene',
  'atHospital',
  'leftHospital',
  'atStation',
];

interface Placed {
  times: Partial<Record<TimeField, string>>;
  /** The first time that cannot be right. */
  misfit?: { field: TimeField; fault: 'tooEarly' | 'inFuture' };
}

/** Paper gives times of day. Each is taken to be within twelve hours of the one before, so a mission may pass midnight. */
export function resolveTimes(
  called: string,
  typed: Record<TimeField, string>,
  nowMs: number,
  timeZone: string,
): Placed {
  const times: Placed['times'] = {};
  let previousMs = Date.parse(called);
  for (const field of TIME_FIELDS) {
    const time = findInstant(typed[field], previousMs, timeZone);
    if (!time) continue;
    const epochMs = Date.parse(time);
    if (epochMs < previousMs) return { times, misfit: { field, fault: 'tooEarly' } };
    if (epochMs > nowMs) return { times, misfit: { field, fault: 'inFuture' } };
    times[field] = time;
    previousMs = epochMs;
  }
  return { times };
}
