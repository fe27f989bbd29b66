import type { Mission } from '../../core/api/types';
import { findInstant } from '../../core/time/format';

export type Stamp = keyof Mission['times'];

export const STAMPS: Stamp[] = [
  'assigned',
  'departed',
  'onScene',
  'leftScene',
  'atHospital',
  'leftHospital',
  'atStation',
];

interface Placed {
  times: Partial<Record<Stamp, string>>;
  /** The first time that cannot be right. */
  misfit?: { stamp: Stamp; fault: 'tooEarly' | 'inFuture' };
}

/** Paper gives times of day. Each is taken to be within twelve hours of the one before, so a mission may pass midnight. */
export function placeTimes(called: string, typed: Record<Stamp, string>, nowMs: number, timeZone: string): Placed {
  const times: Placed['times'] = {};
  let previousMs = Date.parse(called);
  for (const stamp of STAMPS) {
    const time = findInstant(typed[stamp], previousMs, timeZone);
    if (!time) continue;
    const epochMs = Date.parse(time);
    if (epochMs < previousMs) return { times, misfit: { stamp, fault: 'tooEarly' } };
    if (epochMs > nowMs) return { times, misfit: { stamp, fault: 'inFuture' } };
    times[stamp] = time;
    previousMs = epochMs;
  }
  return { times };
}
