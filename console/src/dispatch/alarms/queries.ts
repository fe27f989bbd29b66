import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';

export type Timer = Schemas['Timer'];

/** The limits that are running, the soonest due first. None for those who may not see cases. */
export function useTimers() {
  return useQuery({
    queryKey: ['timers'],
    queryFn: async () => (await get(api.GET('/timers'))).items,
    meta: { follows: ['case', 'mission', 'alarm', 'policy'] },
    staleTime: Infinity,
    enabled: useCan('viewCases'),
  });
}
