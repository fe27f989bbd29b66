import { TabbedScreen } from '../../core/ui/TabbedScreen';
import { useTripTexts } from '../../dispatch/trips/texts';
import { TripsTab } from '../../dispatch/trips/TripsTab';
import { HandoverTab } from './HandoverTab';
import { RosterTab } from './RosterTab';
import { StaffTab } from './StaffTab';
import { useStaffTexts } from './texts';

export function ShiftScreen() {
  const t = useStaffTexts();
  const trips = useTripTexts();
  return (
    <TabbedScreen
      tabs={[
        { path: 'handover', title: t.handover, Component: HandoverTab },
        { path: 'trips', title: trips.trips, Component: TripsTab },
        { path: 'roster', title: t.roster, Component: RosterTab },
        { path: 'staff', title: t.staff, Component: StaffTab },
      ]}
    />
  );
}
