import { useCan } from '../../core/access/session';
import { TabbedScreen } from '../../core/ui/TabbedScreen';
import { CorridorsTab } from './CorridorsTab';
import { DevicesTab } from './DevicesTab';
import { HistoryTab } from './HistoryTab';
import { PanelsTab } from './PanelsTab';
import { SettingsTab } from './SettingsTab';
import { usePanelTexts } from './texts';

export function PanelsScreen() {
  const t = usePanelTexts();
  const tabs = [
    { path: 'map', title: t.panels, Component: PanelsTab },
    { path: 'history', title: t.history, Component: HistoryTab },
    { path: 'corridors', title: t.corridors, Component: CorridorsTab },
    { path: 'devices', title: t.devices, Component: DevicesTab },
  ];
  return (
    <TabbedScreen
      tabs={useCan('editPolicy') ? [...tabs, { path: 'settings', title: t.settings, Component: SettingsTab }] : tabs}
    />
  );
}
