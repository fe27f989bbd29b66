import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get, list } from '../../core/api/client';
import type { Mission, Schemas } from '../../core/api/types';

export type VehicleAlarm = Schemas['VehicleAlarm'];
export type UnitTrack = Schemas['UnitTrack'];

/** Suggested arrivals and step checks change with fixes, which are no change events, so they are polled. */
const FROM_FIXES_REFRESH_MS = 10_000;

export function useVehicleAlarms() {
  return useQuery({
    queryKey: ['vehicleAlarms'],
    queryFn: () => list((query) => api.GET('/vehicle-alarms', { params: { query } })),
    meta: { follows: ['vehicleAlarm'] },
  });
}

export function useSuggestedArrival(mission: Mission) {
  const { data } = useQuery({
    queryKey: ['suggestedArrivals'],
    queryFn: async () => (await get(api.GET('/suggested-arrivals'))).items,
    meta: { follows: ['mission'] },
    refetchInterval: FROM_FIXES_REFRESH_MS,
    enabled: !mission.endedAt,
  });
  return data?.find((arrival) => arrival.mission === mission.id && mission.times[arrival.step] === null);
}

export function useContradictedSteps({ id, times, endedAt }: Mission) {
  const { data = [] } = useQuery({
    queryKey: ['stepChecks', id, times],
    queryFn: async () => (await get(api.GET('/missions/{id}/step-checks', { params: { path: { id } } }))).items,
    refetchInterval: endedAt ? false : 3 * FROM_FIXES_REFRESH_MS,
    enabled: useCan('viewCases'),
  });
  return data.filter(({ finding }) => finding === 'contradicted');
}
