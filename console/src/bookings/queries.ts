import { useQuery } from '@tanstack/react-query';
import { api, get } from '../api/client';
import type { Schemas } from '../api/types';

export type Booking = Schemas['Booking'];

/** All that are to come and those of the last day, the soonest first. */
export function useBookings() {
  return useQuery({
    queryKey: ['bookings'],
    queryFn: async () => (await get(api.GET('/bookings'))).items,
    meta: { follows: ['booking'] },
  });
}
