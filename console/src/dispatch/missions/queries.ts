import { queryOptions, useQueries, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, find, list } from '../../core/api/client';
import type { Mission } from '../../core/api/types';
import { isUnderWay } from './steps';

const ROUTE_REFRESH_MS = 3000;

export function useMissions(filter: { case: number | undefined } | { open: true }) {
  return useQuery({
    queryKey: ['missions', filter],
    queryFn: () => list((page) => api.GET('/missions', { params: { query: { ...page, ...filter } } })),
    meta: { follows: ['mission'] },
    enabled: 'open' in filter || filter.case !== undefined,
  });
}

export const hasRoute = (mission: Mission) => !mission.endedAt && isUnderWay(mission);

export const routeQuery = ({ id, status, routeBy }: Mission) =>
  queryOptions({
    queryKey: ['route', id, status, routeBy],
    meta: { follows: ['roadMark', 'speeds'] },
    queryFn: () => find(api.GET('/missions/{id}/route', { params: { path: { id } } })),
    refetchInterval: ROUTE_REFRESH_MS,
  });

const listLines = (routes: UseQueryResult<{ geometry: { coordinates: number[][] } } | null>[]) =>
  routes.flatMap(({ data }) => (data ? [{ lines: [data.geometry.coordinates] }] : []));

/** The road ahead of each of these missions' units. */
export function useRouteLines(missions: Mission[], hasMap: boolean) {
  return useQueries({ queries: (hasMap ? missions.filter(hasRoute) : []).map(routeQuery), combine: listLines });
}
