import { useQuery } from '@tanstack/react-query';
import { noteChange, queryClient } from '../../core/api/cache';
import { api, get } from '../../core/api/client';
import type { MapSummary } from '../../core/api/types';

const MAP_KEY = ['map'];

/** Undefined while loading, null if no map was imported. */
export function useMapSummary() {
  return useQuery({
    queryKey: MAP_KEY,
    queryFn: async () => (await get(api.GET('/map'))).map,
    meta: { follows: ['map'] },
  }).data;
}

export function noteMapVersion(version: string | null) {
  const known = queryClient.getQueryData<MapSummary | null>(MAP_KEY);
  if (known !== undefined && (known?.version ?? null) !== version) noteChange('map');
}
