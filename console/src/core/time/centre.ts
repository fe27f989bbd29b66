import { queryOptions, useSuspenseQuery } from '@tanstack/react-query';
import { api, get } from '../api/client';
import { setClock } from './clock';

export const centreQuery = queryOptions({
  queryKey: ['centre'],
  staleTime: Infinity,
  async queryFn() {
    const { now, ...centre } = await get(api.GET('/centre'));
    setClock(now, centre.clockSpeed);
    return centre;
  },
});

export const useCentre = () => useSuspenseQuery(centreQuery).data;
