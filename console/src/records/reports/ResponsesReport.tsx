import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import type { Schemas } from '../../core/api/types';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import type { Span } from './days';
import { NeighbourhoodMap } from './NeighbourhoodMap';
import { ReportPlaceholder, Bar, Card, Headlines, loaded, Scroller } from './parts';
import classes from './reports.module.css';
import { useReportTexts } from './texts';
import { useNumbers } from './useNumbers';

type Group = Schemas['ResponseGroup'];

const IN_TIME_SECONDS = 600;

export function ResponsesReport({ span }: { span: Span }) {
  const t = useReportTexts();
  const { plain, percent, duration } = useNumbers();
  const { data, error } = useQuery({
    queryKey: ['report', 'responses', span],
    queryFn: () => get(api.GET('/reports/responses', { params: { query: span } })),
  });
  if (!data) return <ReportPlaceholder error={error} />;
  const { overall, counts } = data;
  const neighbourhoods = data.neighbourhoods.map((place) => ({
    ...place,
    name: [place.name ?? t.unknownPlace, place.district].filter(Boolean).join(', '),
  }));
  const hours = data.hours.map((hour) => ({ ...hour, name: `${hour.name}:00` }));
  const card = { table: 'responses', query: span };
  return (
    <>
      <Headlines
        figures={[
          [t.median, overall ? duration(overall.medianSeconds) : '–'],
          [t.p90, overall ? duration(overall.p90Seconds) : '–'],
          [t.inTime, overall ? percent(overall.percentInTime) : '–'],
          [t.reached, plain(counts.reached)],
          [t.unreached, plain(counts.unreached)],
        ]}
      />
      <p className="muted">
        {t.whatCounts(plain(counts.planned), plain(counts.duplicate), plain(counts.met), plain(counts.fromPaper))}
      </p>
      <Card title={t.byNeighbourhood} wide {...card}>
        <div className={classes.mapped}>
          <Groups heading={t.neighbourhood} groups={neighbourhoods} />
          <NeighbourhoodMap
            legend={t.responseKey}
            dots={neighbourhoods.flatMap(({ point, name, figures: { medianSeconds: value } }) =>
              point
                ? {
                    point,
                    value,
                    label: plain(Math.round(value / 6) / 10),
                    title: `${name}: ${duration(value)}`,
                    late: value > IN_TIME_SECONDS,
                  }
                : [],
            )}
          />
        </div>
      </Card>
      {data.neighbourhoods.some((place) => place.district) && (
        <Card title={t.byDistrict} {...card}>
          <Groups heading={t.district} groups={data.districts} />
        </Card>
      )}
      <Card title={t.byStation} {...card}>
        <Groups heading={t.station} groups={data.stations} />
      </Card>
      <Card title={t.byHour} {...card}>
        <Groups heading={t.hour} groups={hours} />
      </Card>
    </>
  );
}

function Groups({ heading, groups }: { heading: string; groups: Group[] }) {
  const t = useReportTexts();
  const { plain, percent, duration } = useNumbers();
  return (
    <Scroller>
      <DataTable
        query={loaded(groups)}
        rowKey={(group) => groups.indexOf(group)}
        empty={<Empty title={t.nothing} />}
        columns={[
          [heading, ({ name }) => name ?? t.unknownPlace],
          [t.cases, ({ figures }) => plain(figures.cases)],
          [t.median, ({ figures }) => duration(figures.medianSeconds)],
          [t.p90, ({ figures }) => duration(figures.p90Seconds)],
          [t.inTime, ({ figures }) => <Bar length={figures.percentInTime / 100}>{percent(figures.percentInTime)}</Bar>],
        ]}
      />
    </Scroller>
  );
}
