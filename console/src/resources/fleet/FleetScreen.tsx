import { Tabs } from '@mantine/core';
import { Page } from '../../core/ui/Page';
import { navigate, useRoute } from '../../core/ui/route';
import { RadioTab } from '../../vehicles/radio/RadioTab';
import { Hospitals } from './Hospitals';
import { Stations } from './Stations';
import { useFleetTexts } from './texts';
import { Units } from './Units';

const registers = [
  { kind: 'units', Register: Units },
  { kind: 'stations', Register: Stations },
  { kind: 'hospitals', Register: Hospitals },
  { kind: 'radio', Register: RadioTab },
] as const;

export function FleetScreen() {
  const t = useFleetTexts();
  const [, wanted] = useRoute();
  const current = registers.find(({ kind }) => kind === wanted) ?? registers[0];
  return (
    <Page title={t.fleet}>
      <Tabs value={current.kind} onChange={(kind) => navigate('fleet', kind ?? '')}>
        <Tabs.List>
          {registers.map(({ kind }) => (
            <Tabs.Tab key={kind} value={kind}>
              {t[kind]}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={current.kind} pt="sm" display="grid" style={{ gap: 12 }}>
          <current.Register />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
