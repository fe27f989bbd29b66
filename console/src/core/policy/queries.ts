import { useQuery } from '@tanstack/react-query';
import { useCan } from '../access/session';
import { api, get } from '../api/client';
import type { Schemas } from '../api/types';

export type Policy = Schemas['Policy'];

export function usePolicy() {
  return useQuery({
    queryKey: ['policy'],
    queryFn: () => get(api.GET('/policy')),
    meta: { follows: ['policy'] },
    staleTime: Infinity,
    enabled: useCan('viewCases'),
  });
}
