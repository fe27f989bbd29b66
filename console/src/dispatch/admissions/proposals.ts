import { queryOptions } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import type { Mission, Schemas } from '../../core/api/types';
import { createDraft } from '../../core/ui/drafts';
import { type Store, useStore } from '../../core/ui/store';
import { bindFields } from '../../core/ui/useFields';
import type { BedType } from '../../resources/hospitals/queries';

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
