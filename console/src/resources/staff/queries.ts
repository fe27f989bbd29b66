import { useQuery } from '@tanstack/react-query';
import { api, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { byName } from '../../core/i18n/turkish';

export type Person = Schemas['Person'];
export type RosterEntry = Schemas['RosterEntry'];
export type OpenWork = Schemas['OpenWork'];

export function useStaff() {
  return useQuery({
    queryKey: ['staff'],
    queryFn: async () => (await list((query) => api.GET('/staff', { params: { query } }))).sort(byName),
    meta: { follows: ['person'] },
  });
}
