import type { Mission } from '../../core/api/types';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { usePreAlerts } from '../admissions/PreAlerts';
import { useCase } from '../cases/queries';
import { useMissionTexts } from './texts';

/** Where a mission takes its patient, or means to, and the words for its steps on the way there. */
export function useJourney(mission: Mission) {
  const t = useMissionTexts();
  const destination = useCase(mission.case).data?.destination ?? null;
  const alerted = usePreAlerts(mission).at(-1)?.hospital;
  const unitName = nameOf(useUnits().data, mission.unit);
  const toAddress = mission.toAddress || (!mission.hospital && destination?.hospital === null);
  return {
    title: `${unitName} · ${t.protocol} ${mission.protocolNumber}`,
    destination,
    toAddress,
    hospital: mission.hospital ?? alerted ?? destination?.hospital ?? null,
    stepNames: { ...t.steps, ...(toAddress && t.stepsToAddress) },
  };
}
