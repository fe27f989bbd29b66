import { queryOptions, useQuery } from '@tanstack/react-query';
import { showSaved } from '../../core/api/cache';
import { api, get, list } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';

export type Sheet = Schemas['Sheet'];
export type Content = Schemas['FormContent'];
export type FormEntry = Schemas['FormEntry'];
export type Diagnosis = Schemas['Diagnosis'];
export type Vitals = Schemas['Vitals'];

/** A case's forms, or else all that are open. Oldest first, and with nothing of the patients. */
export function useFormList(caseId?: number) {
  return useQuery({
    queryKey: ['forms', caseId],
    queryFn: () => list((page) => api.GET('/forms', { params: { query: { ...page, case: caseId } } })),
    meta: { follows: ['form', 'mission', 'case'] },
  });
}

/** Each reading is journalled, so a form is read when it is opened or when its reader asks, and follows nothing. */
export const sheetQuery = (id: number) =>
  queryOptions({
    queryKey: ['sheet', id],
    queryFn: () => get(api.GET('/forms/{id}', { params: { path: { id } } })),
    meta: { follows: [], journalled: true },
    staleTime: Infinity,
    gcTime: 0,
  });

export const useSheet = (id: number) => useQuery(sheetQuery(id));

export function showSavedSheet(sheet: Sheet) {
  showSaved(['sheet', sheet.id], sheet);
}
