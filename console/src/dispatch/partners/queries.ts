import { useQuery } from '@tanstack/react-query';
import { api, get, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { byName } from '../../core/i18n/turkish';

export type Partner = Schemas['Partner'];
export type Delivery = Schemas['Delivery'];

/** Only a webhook's first failure is announced by an event, so pending deliveries are polled. */
const PENDING_REFRESH_MS = 5000;

export function usePartners() {
  return useQuery({
    queryKey: ['partners'],
    queryFn: async () => (await list((query) => api.GET('/partners', { params: { query } }))).sort(byName),
    meta: { follows: ['partner'] },
    staleTime: Infinity,
  });
}

/** Lists the deliveries about a subject such as "case/12", or without one all that have not yet arrived. */
export function useDeliveries(subject?: string) {
  return useQuery({
    queryKey: ['deliveries', subject],
    queryFn: async () => (await get(api.GET('/deliveries', { params: { query: { subject } } }))).items,
    meta: { follows: ['delivery'] },
    refetchInterval: ({ state: { data, error } }) =>
      error || data?.some(({ state }) => state === 'pending') ? PENDING_REFRESH_MS : false,
  });
}
