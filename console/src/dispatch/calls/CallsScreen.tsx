import { TabbedScreen } from '../../core/ui/TabbedScreen';
import { BlocksTab } from '../callers/BlocksTab';
import { LookUpTab } from '../callers/LookUpTab';
import { useCallerTexts } from '../callers/texts';
import { AddressHazardsTab } from '../hazards/AddressHazardsTab';
import { useHazardTexts } from '../hazards/texts';
import { CallBacksTab } from './CallBacksTab';
import { LiveTab } from './LiveTab';
import { RecentTab } from './RecentTab';
import { useCallTexts } from './texts';

export function CallsScreen() {
  const t = useCallTexts();
  const callers = useCallerTexts();
  const hazards = useHazardTexts();
  return (
    <TabbedScreen
      tabs={[
        { path: 'live', title: t.live, Component: LiveTab },
        { path: 'back', title: t.callBacks, Component: CallBacksTab },
        { path: 'recent', title: t.recent, Component: RecentTab },
        { path: 'number', title: callers.lookUp, Component: LookUpTab },
        { path: 'blocks', title: callers.blocks, Component: BlocksTab },
        { path: 'hazards', title: hazards.addresses, Component: AddressHazardsTab },
      ]}
    />
  );
}
