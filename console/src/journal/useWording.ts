import { useAccessTexts } from '../access/texts';
import { useAlarmTexts } from '../alarms/texts';
import type { JournalEntry } from '../api/types';
import { useCallTexts } from '../calls/texts';
import { useCaseTexts } from '../cases/texts';
import { useFleetTexts } from '../fleet/texts';
import { useHazardTexts } from '../hazards/texts';
import { useMissionTexts } from '../missions/texts';
import { useNoteTexts } from '../notes/texts';
import { useRoadTexts } from '../roads/texts';
import { useTripTexts } from '../trips/texts';
import { useTrackingTexts } from '../tracking/texts';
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
