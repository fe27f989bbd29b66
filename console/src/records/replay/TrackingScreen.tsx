import { TabbedScreen } from '../../core/ui/TabbedScreen';
import { FixesTab } from '../../resources/tracking/FixesTab';
import { useTrackingTexts } from '../../resources/tracking/texts';
import { AlarmsTab } from '../../vehicles/supervision/AlarmsTab';
import { ReplayTab } from './ReplayTab';
import { TravelTab } from './TravelTab';

const TABS = [
  ['replay', ReplayTab],
  ['travel', TravelTab],
  ['alarms', AlarmsTab],
  ['fixes', FixesTab],
] as const;

export function TrackingScreen() {
  const t = useTrackingTexts();
  return <TabbedScreen tabs={TABS.map(([path, Component]) => ({ path, title: t[path], Component }))} />;
}
