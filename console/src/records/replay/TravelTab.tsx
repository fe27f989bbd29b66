import { Group } from '@mantine/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import { useLanguage } from '../../core/i18n/language';
import { formatDistance, formatDuration } from '../../core/time/format';
import { DataTable } from '../../core/ui/DataTable';
import { Download } from '../../core/ui/Download';
import { Empty } from '../../core/ui/Empty';
import { Page } from '../../core/ui/Page';
import { nameOf, useUnits } from '../../resources/fleet/queries';
import { useTrackingTexts } from '../../resources/tracking/texts';
import { useSpan } from '../../resources/tracking/useSpan';

export function TravelTab() {
  const t = useTrackingTexts();
  const language = useLanguage();
  const units = useUnits().data;
  const { span, inputs } = useSpan(24);
  const travel = useQuery({
    queryKey: ['travel', span],
    queryFn: span ? async () => (await get(api.GET('/travel', { params: { query: span } }))).items : skipToken,
  });
  const formatSpeed = (kmh: number | null) => (kmh === null ? '–' : `${kmh} ${t.kmh}`);
  return (
    <Page title={t.travel}>
      <Group gap="xs" align="flex-start">
        {inputs}
      </Group>
      {span && (
        <DataTable
          query={travel}
          rowKey={({ unit }) => unit}
          searchText={({ unit }) => nameOf(units, unit)}
          toolbar={['csv', 'xlsx'].map((format) => (
            <Download key={format} label={format.toUpperCase()} path={`/travel.${format}`} query={span} />
          ))}
          columns={[
            [t.unit, ({ unit }) => nameOf(units, unit)],
            [t.distance, ({ meters }) => formatDistance(meters, language)],
            [t.moving, ({ movingSeconds }) => formatDuration(movingSeconds, language)],
            [t.mean, ({ meanKmh }) => formatSpeed(meanKmh)],
            [t.top, ({ topKmh }) => formatSpeed(topKmh)],
            [t.fixCount, ({ fixes }) => fixes],
          ]}
          empty={<Empty title={t.noFixes} />}
        />
      )}
    </Page>
  );
}
