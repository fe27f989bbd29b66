import { useCan } from '../../core/access/session';
import { useAction } from '../../core/api/useAction';
import { RowButton } from '../../core/ui/DataTable';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { decideTrip, endTrip, type Trip } from './queries';
import { useTripTexts } from './texts';

/** The buttons with which a desk moves a trip on, and why the last press failed. */
export function useTripTools() {
  const t = useTripTexts();
  const units = useUnits().data;
  const canDecide = useCan('dispatch');
  const canEnd = useCan('enterSteps');
  const action = useAction((change: () => Promise<Trip>) => change());

  function renderTools(trip: Trip) {
    const tool = (label: string, change: () => Promise<Trip>) => (
      <RowButton key={label} label={label} row={nameOf(units, trip.unit)} onClick={() => action.run(change)} />
    );
    if (trip.state === 'requested' && canDecide) {
      return [tool(t.approve, () => decideTrip(trip, true)), tool(t.refuse, () => decideTrip(trip, false))];
    }
    if (trip.state === 'requested' && canEnd) return tool(t.withdraw, () => endTrip(trip));
    return trip.state === 'approved' && canEnd && tool(t.back, () => endTrip(trip));
  }

  return { renderTools, error: action.error };
}
