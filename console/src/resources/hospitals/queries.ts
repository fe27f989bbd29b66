import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Hospital, Schemas } from '../../core/api/types';

export type BedType = Schemas['BedCount']['type'];
export type Incoming = Schemas['Incoming'];
export type PreAlert = Schemas['PreAlert'];

export const BED_TYPES: BedType[] = ['general', 'intensive', 'coronary', 'paediatric', 'neonatal', 'burns'];

/** A hospital's stream carries no missions or positions, so its arrivals are polled. */
const ARRIVALS_REFRESH_MS = 5000;

export function useArrivals(id: string) {
  return useQuery({
    queryKey: ['arrivals', id],
    queryFn: async () => (await get(api.GET('/hospitals/{id}/arrivals', { params: { path: { id } } }))).items,
    meta: { follows: ['preAlert', 'hazard', 'form'] },
    refetchInterval: ARRIVALS_REFRESH_MS,
    refetchIntervalInBackground: true,
  });
}

/** Whether the user may report beds and diversions, and acknowledge pre-alerts, for the hospitals that they see. */
export function useMayActForHospital() {
  const isHospital = useCan('ownHospital');
  return useCan('updateBeds') || isHospital;
}

export const findCount = ({ bedCounts }: Hospital, type: BedType) => bedCounts.find((count) => count.type === type);

export const acknowledge = (id: number) =>
  get(api.POST('/pre-alerts/{id}/acknowledgement', { params: { path: { id } } }));
