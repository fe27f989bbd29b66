import type { Unit } from '../../core/api/types';
import { useTripTexts } from '../../dispatch/trips/texts';

/** Why a unit is out of service. A trip with no note gives the code of its purpose, which is put into words here. */
export function useDutyReason() {
  const purposes: Partial<Record<string, string>> = useTripTexts().purposes;
  return ({ duty, dutyReason }: Unit) => (duty === 'onTrip' ? purposes[dutyReason ?? ''] : undefined) ?? dutyReason;
}
