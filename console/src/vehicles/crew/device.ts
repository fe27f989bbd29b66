import type { Schemas } from '../../core/api/types';
import { nowMs } from '../../core/time/clock';
import { createStore } from '../../core/ui/store';

const FIX_EVERY_MS = 5000;
const ASK_EVERY_MS = 30_000;

/** A position from mobile masts alone would send the wrong unit. */
const WORST_ACCURACY_METERS = 200;

/** Undefined until the device has answered, and null while it gives no position that is good enough. */
export const ownPosition = createStore<GeolocationCoordinates | null | undefined>(undefined);

export function followPosition(send: (fix: Schemas['CrewFix']) => void) {
  let sentAtMs = -Infinity;
  function take({ coords, timestamp }: GeolocationPosition) {
    const isGood = coords.accuracy <= WORST_ACCURACY_METERS;
    ownPosition.set(isGood ? coords : null);
    if (!isGood || Math.abs(timestamp - sentAtMs) < FIX_EVERY_MS) return;
    sentAtMs = timestamp;
    send({
      time: new Date(nowMs() - Math.max(0, Date.now() - timestamp)).toISOString(),
      lat: coords.latitude,
      lon: coords.longitude,
      speedKmh: coords.speed === null ? null : coords.speed * 3.6,
      course: Number.isFinite(coords.heading) ? coords.heading : null,
    });
  }
  const lose = () => ownPosition.set(null);
  const options = { enableHighAccuracy: true };
  const watch = navigator.geolocation.watchPosition(take, lose, options);
  // A watch says nothing while the vehicle stands, and the centre would take that for silence.
  const timer = setInterval(() => navigator.geolocation.getCurrentPosition(take, lose, options), ASK_EVERY_MS);
  return () => {
    navigator.geolocation.clearWatch(watch);
    clearInterval(timer);
  };
}

/** A browser gives the lock up whenever the page is hidden. */
export function keepAwake() {
  function lock() {
    if ('wakeLock' in navigator && !document.hidden) navigator.wakeLock.request().catch(() => undefined);
  }
  lock();
  document.addEventListener('visibilitychange', lock);
  return () => document.removeEventListener('visibilitychange', lock);
}

/** Lets the app open with no connection. Only a trusted HTTPS address may. */
export function registerServiceWorker() {
  if ('serviceWorker' in navigator) navigator.serviceWorker.register('/sw.js').catch(() => undefined);
}
