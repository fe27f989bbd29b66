import { TabbedScreen } from '../../core/ui/TabbedScreen';
import { NamesTab } from '../addresses/NamesTab';
import { useAddressTexts } from '../addresses/texts';
import { MarksTab } from './MarksTab';
import { RouteFinder } from './RouteFinder';
import { SpeedsTab } from './SpeedsTab';
import { useRoadTexts } from './texts';

export function RoadsScreen() {
  const t = useRoadTexts();
  const addresses = useAddressTexts();
  return (
    <TabbedScreen
      tabs={[
        { path: 'marks', title: t.marks, Component: MarksTab },
        { path: 'route', title: t.route, Component: RouteFinder },
        { path: 'names', title: addresses.names, Component: NamesTab },
        { path: 'speeds', title: t.speeds, Component: SpeedsTab },
      ]}
    />
  );
}
