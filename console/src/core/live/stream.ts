import type { Unit } from '../api/types';

export type Fix = Omit<NonNullable<Unit['position']>, 'time'> & { unit: string; time: string };

export type LiveEvent =
  | { type: 'change'; data: { action: string; subject: string } }
  | { type: 'positions'; data: Fix[] }
  | { type: 'heartbeat'; data: { now: string; mapVersion: string | null } }
  | { type: 'reset' }
  | { type: 'lost' };

/** The stream counts as lost after a little more than three missed heartbeats. */
export const SILENCE_MS = 7000;
const RETRY_MS = 1500;

export interface Stream {
  /** Connects afresh, as whoever is signed in now. */
  restart: () => void;
  close: () => void;
}

/** Follows the centre's events for good. EventSource alone gives up after an error status, and never notices silence. */
export function openStream(emit: (event: LiveEvent) => void): Stream {
  let source: EventSource | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function schedule(next: () => void, delayMs: number) {
    clearTimeout(timer);
    timer = setTimeout(next, delayMs);
  }

  function close() {
    clearTimeout(timer);
    source?.close();
  }

  function lose() {
    close();
    emit({ type: 'lost' });
    schedule(connect, RETRY_MS);
  }

  function connect() {
    close();
    source = new EventSource('/api/v1/events');
    source.onerror = lose;
    // Nothing is resumed by id: positions are not replayed, so every connection begins by refetching.
    source.addEventListener('heartbeat', () => emit({ type: 'reset' }), { once: true });
    source.addEventListener('reset', () => emit({ type: 'reset' }));
    for (const type of ['change', 'positions', 'heartbeat'] as const) {
      source.addEventListener(type, (message: MessageEvent<string>) => {
        schedule(lose, SILENCE_MS);
        emit({ type, data: JSON.parse(message.data) as unknown } as LiveEvent);
      });
    }
    schedule(lose, SILENCE_MS);
  }

  connect();
  return { restart: connect, close };
}
