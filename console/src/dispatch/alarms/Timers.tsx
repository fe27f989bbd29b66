import type { Case, Unit } from '../../core/api/types';
import { Elapsed } from '../../core/time/Elapsed';
import { type Timer, useTimers } from './queries';

export function RunningLimit({ timer: { since, dueAt } }: { timer: Timer }) {
  return <Elapsed since={since} limitSeconds={(Date.parse(dueAt) - Date.parse(since)) / 1000} />;
}

/** How long a unit has been in its status, against the limit if one is running. */
export function UnitTimer({ unit }: { unit: Unit }) {
  const timer = useTimers().data?.find(({ mission }) => mission !== null && mission === unit.mission);
  return timer ? <RunningLimit timer={timer} /> : <Elapsed since={unit.statusSince} />;
}

/** How long a case has waited for a unit, against its limit. */
export function WaitTimer({ waiting }: { waiting: Case }) {
  const timer = useTimers().data?.find((each) => each.limit === 'dispatch' && each.case === waiting.id);
  return timer ? <RunningLimit timer={timer} /> : <Elapsed since={waiting.waitingSince ?? waiting.openedAt} />;
}
