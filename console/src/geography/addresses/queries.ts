import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, find, get, list } from '../../core/api/client';
import type { Point } from '../../core/api/types';
import { byName } from '../../core/i18n/turkish';

export function usePlaceSearch(q: string, enabled: boolean) {
  return useQuery({
    queryKey: ['places', q],
    queryFn: async () => (await get(api.GET('/map/search', { params: { query: { q, limit: 8 } } }))).items,
    placeholderData: keepPreviousData,
    enabled,
  });
}

export const findNearestPlace = ({ lat, lon }: Point) =>
  find(api.GET('/map/nearest', { params: { query: { lat, lon } } }));

export function useLocalNames() {
  return useQuery({
    queryKey: ['names'],
    queryFn: async () => (await list((query) => api.GET('/map/names', { params: { query } }))).sort(byName),
    meta: { follows: ['name'] },
  });
}
