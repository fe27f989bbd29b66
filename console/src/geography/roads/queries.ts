import { queryOptions, useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import type { Criterion, Point } from '../../core/api/types';
import { toLatLon } from '../map/points';

/** No event says that a mark has started or ended, or that another hour's speeds apply, so they are polled. */
const REFRESH_MS = 10_000;

export const ROADS = ['map', 'roadMark', 'speeds'];

export function useMarks() {
  return useQuery({
    queryKey: ['marks'],
    queryFn: async () => (await get(api.GET('/map/marks'))).items,
    meta: { follows: ROADS },
    refetchInterval: REFRESH_MS,
  });
}

export const routeBetween = (from: Point, to: Point, by: Criterion) =>
  queryOptions({
    queryKey: ['routeBetween', from, to, by],
    queryFn: () => get(api.GET('/map/route', { params: { query: { from: toLatLon(from), to: toLatLon(to), by } } })),
    meta: { follows: ROADS },
    refetchInterval: REFRESH_MS,
  });

export const getStretch = async (through: Point[]) =>
  (await get(api.GET('/map/stretch', { params: { query: { through: through.map(toLatLon).join(' ') } } }))).coordinates;
