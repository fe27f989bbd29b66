import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';

export type Trip = Schemas['Trip'];

const meta = { follows: ['trip'] };

export const isOpen = ({ state }: Trip) => state === 'requested' || state === 'approved';

export function useOpenTrips() {
  return useQuery({
    queryKey: ['trips', 'open'],
    queryFn: () => list((page) => api.GET('/trips', { params: { query: { ...page, open: true } } })),
    meta,
    enabled: useCan('viewCases'),
  });
}

/** Lists trips, newest first. A crew gets only its own. */
export function useTripLog() {
  return useInfiniteQuery({
    queryKey: ['trips', 'log'],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: cursor }) => get(api.GET('/trips', { params: { query: { cursor } } })),
    getNextPageParam: (page) => page.next,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    meta,
  });
}

export const decideTrip = ({ id }: Trip, approved: boolean) =>
  get(api.POST('/trips/{id}/decision', { params: { path: { id } }, body: { approved } }));

export const endTrip = ({ id }: Trip) => get(api.POST('/trips/{id}/return', { params: { path: { id } } }));
