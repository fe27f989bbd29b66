import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';

export type Booking = Schemas['Booking'];

/** Lists the bookings that are to come and those of the last day, the soonest first. */
export function useBookings() {
  return useQuery({
    queryKey: ['bookings'],
    queryFn: async () => (await get(api.GET('/bookings'))).items,
    meta: { follows: ['booking'] },
  });
}
