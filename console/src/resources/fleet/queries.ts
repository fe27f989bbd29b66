import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { queryClient } from '../../core/api/cache';
import { api, list } from '../../core/api/client';
import type { Unit } from '../../core/api/types';
import { byName } from '../../core/i18n/turkish';
import type { Fix } from '../../core/live/stream';
import { withFixes } from './unitState';

const UNITS_KEY = ['units'];

export function useUnits() {
  return useQuery({
    queryKey: UNITS_KEY,
    queryFn: async () => (await list((query) => api.GET('/units', { params: { query } }))).sort(byName),
    meta: { follows: ['unit', 'mission', 'case', 'station'] },
    staleTime: Infinity,
    enabled: useCan('viewFleet'),
  });
}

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
  // Writing to a query marks it fresh, and one that no screen shows has not been kept so.
  if (queryClient.getQueryCache().find({ queryKey: UNITS_KEY, type: 'active' })) {
    queryClient.setQueryData<Unit[]>(UNITS_KEY, (units) => units && withFixes(units, fixes));
  } else {
    void queryClient.invalidateQueries({ queryKey: UNITS_KEY });
  }
}

/** A record's name, or its id where the records cannot be read. */
export function nameOf(records: { id: string; name: string }[] | undefined, id: string | null): string {
  return records?.find((record) => record.id === id)?.name ?? id ?? '';
}
