import { TabbedScreen } from '../../core/ui/TabbedScreen';
import { RegionsTab } from './RegionsTab';
import { RunsTab } from './RunsTab';
import { usePlanTexts } from './texts';

export function PlansScreen() {
  const t = usePlanTexts();
  return (
    <TabbedScreen
      tabs={[
        { path: 'runs', title: t.runs, Component: RunsTab },
        { path: 'regions', title: t.regions, Component: RegionsTab },
      ]}
    />
  );
}
