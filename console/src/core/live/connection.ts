import { noteChange, queryClient, refreshEverything } from '../api/cache';
import { nowMs, setClock } from '../time/clock';
import { createStore } from '../ui/store';
import { joinStream } from './sharedStream';
import { type Fix, type LiveEvent, SILENCE_MS, type Stream } from './stream';

/** Takes what the stream carries besides changes. The shell supplies it, so that this file knows no capability. */
export interface StreamListener {
  onFixes: (fixes: Fix[]) => void;
  onMapVersion: (version: string | null) => void;
}

/** The centre's time when this tab last heard from it, while the stream is down; otherwise null. */
export const staleSince = createStore<string | null>(null);

/** The centre's time at its last heartbeat. It ticks in a background tab too, where timers are held back. */
export const lastHeartbeat = createStore<string | null>(null);

let stream: Stream | undefined;
let watchdog: ReturnType<typeof setTimeout> | undefined;
let caughtUp = false;

/** Keeps this tab's data current until the returned function is called. */
export function followCentre(listener: StreamListener): () => void {
  join(listener);
  return leave;
}

export function restartStream() {
  stream?.restart();
}

function join(listener: StreamListener) {
  caughtUp = false;
  stream = joinStream((event) => handle(event, listener));
  watch(listener);
}

function leave() {
  clearTimeout(watchdog);
  stream?.close();
  stream = undefined;
}

// The stream reports its own silence. This is for a shared worker that has died.
function watch(listener: StreamListener) {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => {
    markStale();
    leave();
    join(listener);
  }, 2 * SILENCE_MS);
}

function markStale() {
  caughtUp = false;
  staleSince.set(lastHeartbeat.get() ?? new Date(nowMs()).toISOString());
  // EventSource does not say why it failed, and the session may have ended.
  void queryClient.invalidateQueries({ queryKey: ['session'] }, { cancelRefetch: false });
}

function handle(event: LiveEvent, listener: StreamListener) {
  watch(listener);
  switch (event.type) {
    case 'change':
      noteChange(event.data.subject.replace(/\/.*/s, ''));
      break;
    case 'positions':
      listener.onFixes(event.data);
      break;
    case 'heartbeat':
      lastHeartbeat.set(event.data.now);
      setClock(event.data.now);
      listener.onMapVersion(event.data.mapVersion);
      if (!caughtUp) void catchUp();
      break;
    case 'reset':
      caughtUp = false;
      break;
    case 'lost':
      markStale();
      break;
  }
}

async function catchUp() {
  caughtUp = true;
  await refreshEverything();
  clearBannerIfCaughtUp();
}

function clearBannerIfCaughtUp() {
  if (caughtUp) staleSince.set(null);
}
