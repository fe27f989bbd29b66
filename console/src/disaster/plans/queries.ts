import { queryOptions, useQuery } from '@tanstack/react-query';
import { api, get, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { useLanguage } from '../../core/i18n/language';

export type Run = Schemas['Run'];
export type Model = Run['parameters']['model'];
export type RunResults = Schemas['RunResults'];
export type RegionPlace = Schemas['RegionPlace'];

const WATCH_MS = 700;

export const byId = (id: number) => ({ params: { path: { id } } });
export const isUnderWay = ({ state }: Run) => state === 'queued' || state === 'running';

export const useRegions = () =>
  useQuery({
    queryKey: ['regions'],
    queryFn: () => list((query) => api.GET('/regions', { params: { query } })),
    meta: { follows: ['region'] },
  });

/** Progress is not journalled, so no event tells of it. */
export const useRuns = () =>
  useQuery({
    queryKey: ['runs'],
    queryFn: () => list((query) => api.GET('/runs', { params: { query } })),
    meta: { follows: ['run'] },
    refetchInterval: ({ state }) => (state.data?.some(isUnderWay) ? WATCH_MS : false),
  });

export const resultsQuery = (run: Run) =>
  queryOptions({
    queryKey: ['runResults', run.id],
    queryFn: () => get(api.GET('/runs/{id}/results', byId(run.id))),
    enabled: run.hasResults && !isUnderWay(run),
    staleTime: Infinity,
  });

export const useParameters = () =>
  useQuery({
    queryKey: ['runParameters'],
    queryFn: async () => (await get(api.GET('/runs/parameters'))).items,
    staleTime: Infinity,
  });

export function useFigures() {
  const language = useLanguage();
  const number = (value: number, digits = 0) => value.toLocaleString(language, { maximumFractionDigits: digits });
  return {
    number,
    share: (value: number, digits = 0) =>
      value.toLocaleString(language, { style: 'percent', maximumFractionDigits: digits }),
    spread: ({ mean, high }: Schemas['Spread']) => `${number(mean, 1)} ± ${number(high - mean, 1)}`,
  };
}
