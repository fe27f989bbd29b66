import { useQuery } from '@tanstack/react-query';
import { api, get, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';

export type Message = Schemas['Message'];

const SHOWN = 30;

/** The latest messages to and from a unit, oldest first. */
export function useConversation(unit: string) {
  return useQuery({
    queryKey: ['messages', unit],
    queryFn: async () =>
      (await get(api.GET('/messages', { params: { query: { unit, limit: SHOWN } } }))).items.toReversed(),
    meta: { follows: ['message'] },
  });
}

export function useUnreadFromCrews() {
  const { data = [] } = useQuery({
    queryKey: ['unreadMessages'],
    queryFn: () => list((page) => api.GET('/messages', { params: { query: { ...page, unread: true } } })),
    meta: { follows: ['message'] },
  });
  return data.filter(({ fromCrew }) => fromCrew);
}
