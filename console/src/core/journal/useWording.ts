import { useAlarmTexts } from '../../dispatch/alarms/texts';
import { useCallTexts } from '../../dispatch/calls/texts';
import { useCaseTexts } from '../../dispatch/cases/texts';
import { useHazardTexts } from '../../dispatch/hazards/texts';
import { useMissionTexts } from '../../dispatch/missions/texts';
import { useNoteTexts } from '../../dispatch/notes/texts';
import { useTripTexts } from '../../dispatch/trips/texts';
import { useRoadTexts } from '../../geography/roads/texts';
import { useFleetTexts } from '../../resources/fleet/texts';
import { useTrackingTexts } from '../../resources/tracking/texts';
import { useAccessTexts } from '../access/texts';
import type { JournalEntry } from '../api/types';
import { useJournalTexts } from './texts';

const lookUp = (words: Partial<Record<string, string>>, key: string) =>
  (Object.hasOwn(words, key) && words[key]) || key;

/** Puts entries into words. The journal's vocabulary is open, so what has no translation is shown as recorded. */
export function useWording() {
  const t = useJournalTexts();
  const cases = useCaseTexts();
  const missions = useMissionTexts();
  const fleet = useFleetTexts();
  const roads = useRoadTexts();
  const calls = useCallTexts();
  const wordsByFact = {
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
  return {
    subject({ subject }: JournalEntry) {
      const read = subject.replace(/^reading\//, '');
      return Object.hasOwn(t.subjects, read)
        ? lookUp(t.subjects, read)
        : read.replace(/^(?:caller\/)?(\w+)\//, (_, kind: string) => `${lookUp(t.kinds, kind)} `);
    },
    action: ({ action }: JournalEntry) =>
      Object.hasOwn(t.actions, action)
        ? lookUp(t.actions, action)
        : lookUp({ ...t.verbs, ...missions.steps }, action.replace(/^\w+\./, '')),
    details: ({ details }: JournalEntry) =>
      Object.entries(wordsByFact)
        .flatMap(([fact, words]) => {
          const value = (details as Record<string, unknown>)[fact];
          return typeof value === 'string' ? [lookUp(words, value)] : [];
        })
        .join(' · '),
  };
}
