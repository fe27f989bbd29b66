import { queryOptions } from '@tanstack/react-query';
import { api, get } from '../api/client';
import type { Mission, Schemas } from '../api/types';
import { createDraft } from '../ui/drafts';
import { type Store, useStore } from '../ui/store';
import { bindFields } from '../ui/useFields';
import type { BedType } from './queries';

export type Proposal = Schemas['Proposal'];

interface Needs {
  specialty: string[];
  equipment: string[];
  bed: BedType;
}

const needsByMission = new Map<number, Store<Needs>>();

function getNeeds(mission: number) {
  const needs =
    needsByMission.get(mission) ??
    createDraft<Needs>(`needs/${mission}`, { specialty: [], equipment: [], bed: 'general' });
  needsByMission.set(mission, needs);
  return needs;
}

/** What a mission's patient needs, as this desk has said. The card and its dialogs share it. */
export function useNeeds({ id }: Mission) {
  const needs = getNeeds(id);
  return bindFields(useStore(needs), needs.set);
}

export const proposalsQuery = ({ id }: Mission, needs: Needs, purpose: 'glance' | 'choice') =>
  queryOptions({
    queryKey: ['proposals', id, needs, purpose],
    queryFn: async () =>
      (await get(api.GET('/missions/{id}/hospitals', { params: { path: { id }, query: needs } }))).items,
    // While someone chooses, the rows hold still. They are read afresh for each choice.
    meta: { follows: purpose === 'glance' ? ['hospital'] : [] },
    gcTime: 0,
  });
