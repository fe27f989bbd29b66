import { useQuery } from '@tanstack/react-query';
import { useCan } from '../../core/access/session';
import { api, get, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';

export type RoadPanel = Schemas['PanelView'];
export type Device = Schemas['Device'];

export const stateOf = ({ display }: RoadPanel) => display?.state ?? 'offline';

export const usePanels = () =>
  useQuery({
    queryKey: ['panels'],
    queryFn: () => list((query) => api.GET('/panels', { params: { query } })),
    meta: { follows: ['panel', 'corridor', 'display'] },
    enabled: useCan('viewFleet'),
  });

export const useCorridors = () =>
  useQuery({
    queryKey: ['corridors'],
    queryFn: async () => (await get(api.GET('/corridors'))).items,
    meta: { follows: ['corridor'] },
  });

export const useDevices = () =>
  useQuery({
    queryKey: ['devices'],
    queryFn: () => list((query) => api.GET('/devices', { params: { query } })),
    meta: { follows: ['device'] },
  });

/** Counts of dropped messages are not journalled, so no event tells of them. */
export const useBroker = () =>
  useQuery({ queryKey: ['broker'], queryFn: () => get(api.GET('/broker')), refetchInterval: 3000 });

export const useLightings = (query: { mission?: number; panel?: string; limit: number }) =>
  useQuery({
    queryKey: ['lightings', query],
    queryFn: async () => (await get(api.GET('/lightings', { params: { query } }))).items,
    meta: { follows: ['display'] },
  });
