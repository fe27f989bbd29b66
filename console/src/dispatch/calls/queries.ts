import { useQuery } from '@tanstack/react-query';
import { useCan, useMe } from '../../core/access/session';
import { showSaved } from '../../core/api/cache';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { nowMs, secondsSince } from '../../core/time/clock';

export type Call = Schemas['Call'];
export type Outcome = NonNullable<Call['outcome']>;
export type Desk = Schemas['Desk'];

const LIVE_KEY = ['calls', 'live'];
const follows = ['call'];

/** A desk whose console has died lapses without an event. */
const DESKS_REFRESH_MS = 15_000;

const listCalls = async (query: { list: 'live' | 'callBack' } | { case: number }) =>
  (await get(api.GET('/calls', { params: { query } }))).items;

/** Lists the calls at desks, and the waiting ones in the order in which they will be given out. */
export function useLiveCalls() {
  return useQuery({
    queryKey: LIVE_KEY,
    queryFn: () => listCalls({ list: 'live' }),
    meta: { follows },
    staleTime: Infinity,
    enabled: useCan('takeCalls'),
  });
}

/** The call that rings at this person's desk, or that they are talking on. */
export function useCallInHand(): Call | undefined {
  const { username } = useMe();
  return useLiveCalls().data?.find(({ desk }) => desk === username);
}

export function useTalkingCall(): Call | undefined {
  const call = useCallInHand();
  return call?.state === 'talking' ? call : undefined;
}

/** Shows a call that this desk has just changed without waiting to read it back. */
export function showSavedCall(saved: Call) {
  showSaved<Call[]>(LIVE_KEY, (live = []) => [
    ...(saved.state === 'talking' ? [saved] : []),
    ...live.filter(({ id }) => id !== saved.id),
  ]);
}

export function useCallBacks() {
  return useQuery({
    queryKey: ['calls', 'callBack'],
    queryFn: () => listCalls({ list: 'callBack' }),
    meta: { follows },
    staleTime: Infinity,
  });
}

export function useCaseCalls(id: number) {
  return useQuery({ queryKey: ['calls', id], queryFn: () => listCalls({ case: id }), meta: { follows } });
}

/** The desks that are ready or busy. */
export function useDesks() {
  return useQuery({
    queryKey: ['desks'],
    queryFn: async () => (await get(api.GET('/desks'))).items,
    meta: { follows: ['desk', 'call'] },
    staleTime: DESKS_REFRESH_MS,
    refetchInterval: DESKS_REFRESH_MS,
    refetchIntervalInBackground: true,
    enabled: useCan('takeCalls'),
  });
}

/** Gives a person's name while they are at a desk, and otherwise their username. */
export function useDeskNames() {
  const desks = useDesks().data;
  return (username: string | null) => desks?.find((desk) => desk.username === username)?.name ?? username ?? '';
}

export const callPath = (id: number) => ({ params: { path: { id } } });

/** An exchange that rings every telephone may not say who picked up, but nobody holds on for longer than this. */
const LONGEST_HOLD_SECONDS = 30 * 60;

export const mayBeOnTheLine = ({ state, hungUpAt, arrivedAt }: Call) =>
  state === 'missed' && !hungUpAt && secondsSince(arrivedAt, nowMs()) < LONGEST_HOLD_SECONDS;
