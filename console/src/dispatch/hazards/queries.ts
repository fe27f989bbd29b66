import { useQuery } from '@tanstack/react-query';
import { api, get, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';

export type Hazard = Schemas['Hazard'];
export type HazardKind = Hazard['kind'];

export function useCaseHazards(id: number) {
  return useQuery({
    queryKey: ['hazards', id],
    queryFn: async () => (await get(api.GET('/cases/{id}/hazards', { params: { path: { id } } }))).items,
    // A case that is moved or merged takes on other hazards.
    meta: { follows: ['hazard', 'case'] },
  });
}

export function useAddressHazards() {
  return useQuery({
    queryKey: ['hazards', 'addresses'],
    queryFn: () => list((query) => api.GET('/hazards', { params: { query } })),
    meta: { follows: ['hazard'] },
  });
}
