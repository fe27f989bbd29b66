import { queryOptions, useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { queryClient } from '../../core/api/cache';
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
  const outOfDate = queryClient.getQueryState(UNITS_KEY)?.isInvalidated;
  queryClient.setQueryData<Unit[]>(UNITS_KEY, (units) => units && withFixes(units, fixes));
  // Writing to a query marks it fresh, though a change may be missing from it or its last reading may have failed.
  if (outOfDate) void queryClient.invalidateQueries({ queryKey: UNITS_KEY }, { cancelRefetch: false });
}

/** A record's name, or its id where the records cannot be read. */
export function nameOf(records: { id: string; name: string }[] | undefined, id: string | null): string {
  return records?.find((record) => record.id === id)?.name ?? id ?? '';
}
