import { useQuery } from '@tanstack/react-query';
import { api, get, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { createStore, useStore } from '../../core/ui/store';
import { useHospitals } from '../../resources/fleet/queries';
import { useIncidentTexts } from './texts';

export type Incident = Schemas['IncidentView'];
export type Casualty = Schemas['CasualtyView'];
export type Triage = NonNullable<Casualty['triage']>;
export type Move = Schemas['ProposedMove'];

const ALL_THAT_MOVES = ['incident', 'casualty', 'mission', 'hospital'];
/** No event says that a unit has driven on or a survival estimate has fallen, so they are polled. */
const REFRESH_MS = 15_000;

export const incidentPath = (id: number) => ({ params: { path: { id } } });

export const useIncidents = () =>
  useQuery({
    queryKey: ['incidents'],
    queryFn: async () => (await get(api.GET('/incidents'))).items,
    meta: { follows: ['incident', 'mission'] },
  });

export const chosenIncident = createStore<number | undefined>(undefined);

/** The one that was chosen, or else the newest that is open. */
export function useChosenIncident() {
  const { data, error } = useIncidents();
  const id = useStore(chosenIncident);
  return {
    all: data,
    error,
    incident: data?.find((each) => each.id === id) ?? data?.find(({ closedAt }) => !closedAt) ?? data?.[0],
  };
}

export const useRpmCoding = () =>
  useQuery({ queryKey: ['rpmCoding'], queryFn: () => get(api.GET('/rpm-coding')), meta: { follows: ['incident'] } });

export const useBoard = (id: number) =>
  useQuery({
    queryKey: ['incidentBoard', id],
    queryFn: () => get(api.GET('/incidents/{id}/board', incidentPath(id))),
    meta: { follows: ALL_THAT_MOVES },
    refetchInterval: REFRESH_MS,
  });

export const useTransportPlan = (id: number) =>
  useQuery({
    queryKey: ['transportPlan', id],
    queryFn: () => get(api.GET('/incidents/{id}/transport-plan', incidentPath(id))),
    meta: { follows: [...ALL_THAT_MOVES, 'unit', 'roadMark'] },
    refetchInterval: REFRESH_MS,
  });

export const useCasualties = (id: number) =>
  useQuery({
    queryKey: ['casualties', id],
    queryFn: () => list((query) => api.GET('/incidents/{id}/casualties', { params: { path: { id }, query } })),
    meta: { follows: ['casualty'] },
  });

export function usePlaceNames() {
  const t = useIncidentTexts();
  const hospitals = useHospitals().data;
  const points = useIncidents().data?.flatMap((incident) => incident.points);
  return ({ place, placeId }: Pick<Casualty, 'place' | 'placeId'>) => {
    const known = place === 'hospital' ? hospitals : place === 'scene' ? points : [];
    return (
      known?.find(({ id }) => String(id) === placeId)?.name ?? [t.places[place], placeId].filter(Boolean).join(': ')
    );
  };
}
