import { useCan } from '../../core/access/session';
import { Time } from '../../core/time/Time';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { href, useRoute } from '../../core/ui/route';
import { Tag } from '../../core/ui/Tag';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useLightings } from './queries';
import { usePanelTexts } from './texts';

const LIMIT = 300;

/** Lists when panels were lit: for one mission if the URL names one, otherwise for all. */
export function HistoryTab() {
  const t = usePanelTexts();
  const units = useUnits().data;
  const mission = Number(useRoute()[2]) || undefined;
  const lightings = useLightings({ mission, limit: LIMIT });
  const title = mission ? `${t.history}: ${t.mission} ${lightings.data?.[0]?.protocolNumber ?? ''}` : t.history;
  return (
    <Page title={title} actions={!mission && <span className="muted">{t.latest(LIMIT)}</span>}>
      <DataTable
        query={lightings}
        rowKey={({ id }) => id}
        searchText={({ panel, vehicle, protocolNumber }) =>
          `${panel} ${nameOf(units, vehicle)} ${protocolNumber ?? ''}`
        }
        empty={<Empty title={t.noHistory} />}
        columns={[
          [t.panel, ({ panel }) => <strong>{panel}</strong>],
          [t.shown, ({ face }) => t.faces[face]],
          [t.vehicle, ({ vehicle }) => nameOf(units, vehicle)],
          [
            t.mission,
            (row) => row.mission && <a href={href('panels', 'history', row.mission)}>{row.protocolNumber}</a>,
          ],
          [t.litAt, ({ litAt }) => <Time value={litAt} />],
          [
            t.confirmedAt,
            ({ confirmedAt }) =>
              confirmedAt ? <Time value={confirmedAt} /> : <Tag strong>{t.states.unconfirmed}</Tag>,
          ],
          [t.darkAt, ({ darkAt }) => (darkAt ? <Time value={darkAt} /> : '–')],
        ]}
      />
    </Page>
  );
}

export function MissionPanels({ mission }: { mission: number }) {
  const t = usePanelTexts();
  const lit = useLightings({ mission, limit: LIMIT }).data ?? [];
  if (!useCan('viewFleet') || lit.length === 0) return null;
  return (
    <a className="muted" href={href('panels', 'history', mission)}>
      {t.ofMission(lit.length, lit.filter(({ confirmedAt }) => confirmedAt).length)}
    </a>
  );
}
