import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import type { Case, Schemas } from '../../core/api/types';
import type { Call } from '../calls/queries';
import { useOpenCases } from '../cases/queries';

export type Caller = Schemas['Caller'];
export type KnownPlace = Schemas['KnownPlace'];
export type Block = Schemas['Block'];

/** Each look-up is journalled, so a number is read once for each of its calls, and again only on news of callers. */
export function useCaller(phone: string | null | undefined, callId?: number) {
  return useQuery({
    queryKey: ['caller', phone, callId],
    queryFn: () => get(api.GET('/callers/{phone}', { params: { path: { phone: phone ?? '' } } })),
    meta: { follows: ['caller'], journalled: true },
    staleTime: Infinity,
    gcTime: callId === undefined ? 0 : undefined,
    enabled: Boolean(phone),
  });
}

/** The open cases that this call's number has reported or rung about. */
export function useOwnOpenCases(call: Call | undefined): Case[] {
  const earlier = useCaller(call?.phone, call?.id).data?.cases;
  return useOpenCases().data?.filter((open) => earlier?.some(({ id }) => id === open.id)) ?? [];
}
