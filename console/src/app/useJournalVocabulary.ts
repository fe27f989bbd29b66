import { useAccessTexts } from '../core/access/texts';
import type { JournalVocabulary } from '../core/journal/useWording';
import { useAlarmTexts } from '../dispatch/alarms/texts';
import { useCallTexts } from '../dispatch/calls/texts';
import { useCaseTexts } from '../dispatch/cases/texts';
import { useHazardTexts } from '../dispatch/hazards/texts';
import { useMissionTexts } from '../dispatch/missions/texts';
import { useNoteTexts } from '../dispatch/notes/texts';
import { useTripTexts } from '../dispatch/trips/texts';
import { useRoadTexts } from '../geography/roads/texts';
import { useFleetTexts } from '../resources/fleet/texts';
import { useTrackingTexts } from '../resources/tracking/texts';

/** Gathers each capability's words for the values that the journal records. */
export function useJournalVocabulary(): JournalVocabulary {
  const cases = useCaseTexts();
  const missions = useMissionTexts();
  const fleet = useFleetTexts();
  const roads = useRoadTexts();
  const calls = useCallTexts();
  const byDetail = {
    street: {},
    by: roads.criteria,
    name: {},
    unit: {},
    user: {},
    protocolNumber: {},
    priority: cases.priorities,
    closure: cases.closures,
    ending: missions.endings,
    duty: fleet.duties,
    kind: {
      ...useHazardTexts().kinds,
      ...useNoteTexts().kinds,
      ...fleet.kinds,
      ...roads.kinds,
      ...useTrackingTexts().alarmKinds,
    },
    source: calls.sources,
    outcome: calls.outcomes,
    purpose: useTripTexts().purposes,
    limit: useAlarmTexts().limits,
    role: useAccessTexts().roles,
  };
  return { verbs: missions.steps, byDetail };
}
