import { QueryClient, type QueryKey, type QueryMeta, type Updater } from '@tanstack/react-query';
import { Problem } from './problem';

const REFRESH_PAUSE_MS = 250;
export const RETRY_PAUSE_MS = 5000;

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: {
      /** The kinds of subject ("case", "unit") whose changes make this query out of date; "*" for any. */
      follows: string[];
      /** Each reading is journalled, so it is not refetched merely because this person changed something. */
      journalled?: boolean;
    };
  }
}

export const queryClient = new QueryClient({
  defaultOptions: {
    // A browser that finds no internet calls itself offline, though the centre is on the same network.
    queries: {
      networkMode: 'always',
      refetchOnWindowFocus: false,
      retry: (failures, error) => failures < 1 && error instanceof Problem && error.unanswered,
      // Nothing else would repair a read that failed while the stream stayed up.
      refetchInterval: ({ state: { error } }) =>
        error instanceof Problem && (error.unanswered || error.status >= 500) ? RETRY_PAUSE_MS : false,
    },
    mutations: { networkMode: 'always' },
  },
});

/** Shows the answer to a write at once. A reading that is under way is dropped, as it may be from before the write. */
export function showSaved<T>(queryKey: QueryKey, saved: Updater<T | undefined, T | undefined>) {
  void queryClient.cancelQueries({ queryKey, exact: true });
  queryClient.setQueryData<T>(queryKey, saved);
}

const changedKinds = new Set<string>();
let refreshing = false;

/** Refetches what follows this kind of subject. A burst of changes becomes a few rounds, and the last is never missed. */
export function noteChange(kind: string) {
  changedKinds.add(kind);
  if (!refreshing) void refreshChanged();
}

async function refreshChanged() {
  refreshing = true;
  while (changedKinds.size > 0) {
    const kinds = ['*', ...changedKinds];
    changedKinds.clear();
    await refresh(({ follows }) => follows.some((kind) => kinds.includes(kind)));
    await new Promise((resolve) => setTimeout(resolve, REFRESH_PAUSE_MS));
  }
  refreshing = false;
}

async function refresh(isAffected: (meta: QueryMeta) => boolean) {
  const filter = { predicate: (query: { meta?: QueryMeta }) => isAffected(query.meta ?? { follows: [] }) };
  // An answer already on its way may have been read before the change.
  await queryClient.cancelQueries(filter);
  await queryClient.invalidateQueries(filter);
}

/** Refetches every query but the journalled ones that follow nothing, which are read only when a person asks. */
export const refreshEverything = () => refresh(({ follows, journalled }) => follows.length > 0 || !journalled);

export const refreshLiveQueries = () => refresh(({ follows, journalled }) => follows.length > 0 && !journalled);
