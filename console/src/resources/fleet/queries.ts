import { queryOptions, useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { queryClient, RETRY_PAUSE_MS } from '../../core/api/cache';
import { api, list } from '../../core/api/client';
import type { Unit } from '../../core/api/types';
import { byName } from '../../core/i18n/turkish';
import type { Fix } from '../../core/live/stream';
import { withFixes } from './unitState';

const UNITS_KEY = ['units'];

/** For each reading of the units that is under way, the fixes that the stream has brought since it began. */
const fixesDuringReads = new Set<Fix[]>();

/** The centre may have read the list before those fixes. It streams a fix only once it is stored, so it has all others. */
async function listUnits() {
  const fixes: Fix[] = [];
  fixesDuringReads.add(fixes);
  try {
    return withFixes(await list((query) => api.GET('/units', { params: { query } })), fixes).sort(byName);
  } finally {
    fixesDuringReads.delete(fixes);
  }
}

export const unitsQuery = queryOptions({
  queryKey: UNITS_KEY,
  queryFn: listUnits,
  meta: { follows: ['unit', 'mission', 'case', 'station'] },
  staleTime: Infinity,
});

export const useUnits = () => useQuery({ ...unitsQuery, enabled: useCan('viewFleet') });

export function useStations() {
  return useQuery({
    queryKey: ['stations'],
    queryFn: async () => (await list((query) => api.GET('/stations', { params: { query } }))).sort(byName),
    meta: { follows: ['station'] },
    staleTime: Infinity,
    enabled: useCan('viewFleet'),
  });
}

export function useHospitals() {
  return useQuery({
    queryKey: ['hospitals'],
    queryFn: async () => (await list((query) => api.GET('/hospitals', { params: { query } }))).sort(byName),
    meta: { follows: ['hospital'] },
    staleTime: Infinity,
  });
}

export function applyFixes(fixes: Fix[]) {
  for (const collected of fixesDuringReads) collected.push(...fixes);
  const query = queryClient.getQueryCache().find<Unit[]>({ queryKey: UNITS_KEY, exact: true });
  if (!query?.state.data) return;
  const { data, error, errorUpdatedAt, isInvalidated } = query.state;
  // Writing to a query the usual way marks it fresh, and clears its error. Any writing restarts its timer for another try.
  if (error) query.setState({ data: withFixes(data, fixes) });
  else queryClient.setQueryData(UNITS_KEY, withFixes(data, fixes));
  const isReadingDue = error ? Date.now() - errorUpdatedAt >= RETRY_PAUSE_MS : isInvalidated;
  if (isReadingDue) void queryClient.invalidateQueries({ queryKey: UNITS_KEY }, { cancelRefetch: false });
}

/** A record's name, or its id where the records cannot be read. */
export function nameOf(records: { id: string; name: string }[] | undefined, id: string | null): string {
  return records?.find((record) => record.id === id)?.name ?? id ?? '';
}
