import { createContext, use } from 'react';
import { useStore } from '../../core/ui/store';
import { useMissions } from '../../dispatch/missions/queries';
import { withOfflineActions } from './offlineActions';
import type { Outbox } from './outbox';

export const OutboxContext = createContext<Outbox | null>(null);

export function useOutbox(): Outbox {
  const outbox = use(OutboxContext);
  if (!outbox) throw new Error('Not inside an OutboxProvider');
  return outbox;
}

/** What the crew has done that the centre has yet to hear of. */
export const useUnsentActions = (outbox: Outbox) =>
  useStore(outbox).flatMap(({ action, refusal }) => (refusal ? [] : [action]));

export function useOwnMission(outbox: Outbox) {
  const actions = useUnsentActions(outbox);
  const { data, error } = useMissions({ open: true });
  const mission = data?.map((each) => withOfflineActions(each, actions)).find(({ endedAt }) => !endedAt);
  return { mission, known: data !== undefined, error };
}
