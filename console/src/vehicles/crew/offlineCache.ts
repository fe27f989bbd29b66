import type { QueryKey } from '@tanstack/react-query';
import { queryClient } from '../../core/api/cache';
import { centreQuery } from '../../core/time/centre';
import { nowMs, setClock } from '../../core/time/clock';
import { createDraft, hasOwner } from '../../core/ui/drafts';

const PAUSE_MS = 300;

interface OfflineCache {
  centreMs: number;
  deviceMs: number;
  answers: [QueryKey, unknown][];
}

/** It is kept as a draft, so that it is forgotten with the other drafts at sign-out. */
const offlineCache = createDraft<OfflineCache>('@crew', { centreMs: 0, deviceMs: 0, answers: [] }, localStorage);

/** Keeps on the device what a crew's screen shows, so that the app opens on its mission with no connection. */
export function keepOfflineCache() {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function write() {
    timer = undefined;
    const shown = queryClient.getQueryCache().findAll({ predicate: (query) => query.getObserversCount() > 0 });
    const answers = shown.map(({ queryKey, state }): [QueryKey, unknown] => [queryKey, state.data]);
    const known = answers.filter(([, data]) => data !== undefined);
    if (hasOwner()) offlineCache.set({ centreMs: nowMs(), deviceMs: Date.now(), answers: known });
  }
  const unsubscribe = queryClient.getQueryCache().subscribe(({ type }) => {
    if (type === 'updated') timer ??= setTimeout(write, PAUSE_MS);
  });
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}

export function restoreOfflineCache() {
  const { centreMs, deviceMs, answers } = offlineCache.get();
  if (answers.length === 0) return;
  for (const [key, data] of answers) queryClient.setQueryData(key, data, { updatedAt: 0 });
  const speed = queryClient.getQueryData(centreQuery.queryKey)?.clockSpeed ?? 1;
  setClock(new Date(centreMs + (Date.now() - deviceMs) * speed).toISOString(), speed);
}
