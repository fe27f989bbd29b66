import { useQuery } from '@tanstack/react-query';
import { queryClient, showSaved } from '../../core/api/cache';
import { api, get, list } from '../../core/api/client';
import type { Case, Point } from '../../core/api/types';
import { findPoint, measureMeters } from '../../geography/map/points';

const meta = { follows: ['case', 'mission'] };

export function useOpenCases() {
  return useQuery({
    queryKey: ['cases', 'open'],
    queryFn: () => list((page) => api.GET('/cases', { params: { query: { ...page, state: 'open' } } })),
    meta,
    staleTime: Infinity,
  });
}

/** The server counts a case within this distance as a possible duplicate. */
const SAME_EVENT_METERS = 300;

/** Lists the open cases that may be the same event as one at this point, nearest first. */
export function useOpenCasesNear(point: Point | null): Case[] {
  return (useOpenCases().data ?? [])
    .map((open) => {
      const place = findPoint(open);
      return { open, meters: point && place ? measureMeters(point, place) : Infinity };
    })
    .filter(({ meters }) => meters <= SAME_EVENT_METERS)
    .sort((a, b) => a.meters - b.meters)
    .map(({ open }) => open);
}

export function useRecentlyClosedCases(enabled: boolean) {
  return useQuery({
    queryKey: ['cases', 'closed'],
    queryFn: async () => (await get(api.GET('/cases', { params: { query: { state: 'closed', limit: 30 } } }))).items,
    meta,
    enabled,
  });
}

export function useCase(id: number | undefined) {
  return useQuery({
    queryKey: ['case', id],
    queryFn: () => get(api.GET('/cases/{id}', { params: { path: { id: id ?? 0 } } })),
    placeholderData: () => queryClient.getQueryData<Case[]>(['cases', 'open'])?.find((known) => known.id === id),
    meta,
    enabled: id !== undefined,
  });
}

/** Shows a case that this desk has just written without waiting to read it back. */
export function showSavedCase(saved: Case) {
  showSaved(['case', saved.id], saved);
}
