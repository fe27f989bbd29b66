import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import { Time } from '../../core/time/Time';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { Tag } from '../../core/ui/Tag';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useTrackingTexts } from '../../resources/tracking/texts';

const query = { active: false, limit: 300 };

export function AlarmsTab() {
  const t = useTrackingTexts();
  const units = useUnits().data;
  const alarms = useQuery({
    queryKey: ['vehicleAlarms', query],
    queryFn: async () => (await get(api.GET('/vehicle-alarms', { params: { query } }))).items,
    meta: { follows: ['vehicleAlarm'] },
  });
  return (
    <Page title={t.alarms} actions={<span className="muted">{t.latest(query.limit)}</span>}>
      <DataTable
        query={alarms}
        rowKey={({ id }) => id}
        searchText={({ unit, kind }) => `${nameOf(units, unit)} ${t.alarmKinds[kind]}`}
        columns={[
          [t.raised, ({ raisedAt }) => <Time value={raisedAt} />],
          [t.unit, ({ unit }) => nameOf(units, unit)],
          [t.alarm, ({ kind }) => t.alarmKinds[kind]],
          [
            t.cleared,
            ({ clearedAt, clearedBy }) =>
              clearedAt ? (
                <>
                  <Time value={clearedAt} /> · {clearedBy ?? t.byItself}
                </>
              ) : (
                <Tag strong>{t.active}</Tag>
              ),
          ],
          [t.note, ({ note }) => <span className="typed">{note}</span>],
        ]}
        empty={<Empty title={t.noAlarms} />}
      />
    </Page>
  );
}
