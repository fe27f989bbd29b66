import { useLocalStorage } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useMe } from '../../core/access/session';
import { queryClient, showSaved } from '../../core/api/cache';
import { api, get, sessionLost } from '../../core/api/client';
import { useAction } from '../../core/api/useAction';
import { lastHeartbeat } from '../../core/live/connection';
import type { Desk } from './queries';

const DESK_KEY = ['desk'];
const RENEWAL_MS = 5000;

export type DeskSettings = Pick<Desk, 'ready' | 'sipUri' | 'takesCalls'>;

const findKnownDesk = () => queryClient.getQueryData<Desk>(DESK_KEY);
const readyKey = (username: string) => `hizir-ready/${username}`;

async function saveDesk({ ready, sipUri, takesCalls }: DeskSettings) {
  showSaved(DESK_KEY, await get(api.PUT('/desk', { body: { ready, sipUri, takesCalls } })));
}

/** Renews the desk on the stream's heartbeat, since a background tab's timers may fire only once a minute. */
function keepDeskReady() {
  let renewedAtMs = -Infinity;
  return lastHeartbeat.subscribe(() => {
    if (!findKnownDesk()?.ready || sessionLost.get() || performance.now() - renewedAtMs < RENEWAL_MS) return;
    renewedAtMs = performance.now();
    get(api.PUT('/desk/renewal')).then(
      // No event says that a desk has lapsed.
      ({ ready }) => (ready ? undefined : queryClient.invalidateQueries({ queryKey: DESK_KEY })),
      // The next heartbeat tries again.
      () => (renewedAtMs = -Infinity),
    );
  });
}

/** This person's desk, kept ready for as long as this is in use. `dropped` if it went away without their say. */
export function useOwnDesk() {
  const { data: desk } = useQuery({
    queryKey: DESK_KEY,
    queryFn: () => get(api.GET('/desk')),
    meta: { follows: ['desk'] },
  });
  // The browser's tabs share this, so that a break taken in one raises no warning in another.
  const [wasReady, setWasReady] = useLocalStorage({ key: readyKey(useMe().username), defaultValue: false });
  const ready = desk?.ready;
  useEffect(() => {
    if (ready) setWasReady(true);
  }, [ready, setWasReady]);
  useEffect(keepDeskReady, []);

  const set = useAction(async (settings: DeskSettings) => {
    await saveDesk(settings);
    setWasReady(settings.ready);
  });
  return { desk, dropped: wasReady && ready === false && !set.pending, set };
}

export const useSaveDesk = (onDone: () => void) => useAction(saveDesk, onDone);

/** Stops calls from ringing at the desk of someone who signs out. If that fails, the desk lapses within a minute. */
export async function leaveDesk() {
  const desk = findKnownDesk();
  if (!desk) return;
  if (desk.ready) await saveDesk({ ...desk, ready: false }).catch(() => undefined);
  localStorage.removeItem(readyKey(desk.username));
}
