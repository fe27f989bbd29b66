import { useSyncExternalStore } from 'react';
import { createStore } from '../ui/store';

// The centre's clock. The browser's may be wrong, and the demo's runs fast.
// It counts by Date.now, since performance.now stands still while a phone sleeps.
let anchor = { centreMs: 0, localMs: 0, speed: 1 };
const tick = createStore(0);

export function nowMs(): number {
  return anchor.centreMs + (Date.now() - anchor.localMs) * anchor.speed;
}

export function setClock(now: string, speed = anchor.speed) {
  const centreMs = Date.parse(now);
  // Times arrive in whole seconds: following each one would make the timers stutter.
  if (speed === anchor.speed && Math.abs(centreMs - nowMs()) < 1500 * speed) return;
  anchor = { centreMs, localMs: Date.now(), speed };
  tick.set(centreMs);
}

setInterval(() => tick.set(nowMs()), 1000);

/** Something derived from the centre's time. The component renders again only when that changes. */
export function useClock<T extends string | number | boolean>(derive: (nowMs: number) => T): T {
  return useSyncExternalStore(tick.subscribe, () => derive(tick.get()));
}

export const secondsSince = (time: string, atMs: number) => Math.max(0, (atMs - Date.parse(time)) / 1000);
