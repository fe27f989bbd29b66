import { TabbedScreen } from '../ui/TabbedScreen';
import { AlarmsTab } from './AlarmsTab';
import { FixesTab } from './FixesTab';
import { ReplayTab } from './ReplayTab';
import { useTrackingTexts } from './texts';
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
