import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { Tag } from '../../core/ui/Tag';
import { useCallTexts } from '../../dispatch/calls/texts';
import type { Span } from './days';
import { ReportPlaceholder, Bar, Card, Headlines, loaded } from './parts';
import { useReportTexts } from './texts';
import { useNumbers } from './useNumbers';

export function CallsReport({ span }: { span: Span }) {
  const t = useReportTexts();
  const { states, outcomes } = useCallTexts();
  const { plain, percent } = useNumbers();
  const { data, error } = useQuery({
    queryKey: ['report', 'calls', span],
    queryFn: () => get(api.GET('/reports/calls', { params: { query: span } })),
  });
  if (!data) return <ReportPlaceholder error={error} />;
  const typeNames: Record<string, string> = { ...states, ...outcomes };
  const most = data.types[0]?.calls ?? 1;
  return (
    <>
      <Headlines
        figures={[
          [t.callCount, plain(data.calls)],
          [t.missed, plain(data.missed)],
          [t.desksUnder, `${data.desks.filter((desk) => !desk.meetsTarget).length} / ${data.desks.length}`],
        ]}
      />
      <Card title={t.desks} table="desks" query={span} note={t.desksNote(percent(data.targetPercent))}>
        <DataTable
          query={loaded(data.desks)}
          rowKey={({ desk }) => desk}
          empty={<Empty title={t.nothing} />}
          columns={[
            [
              t.desk,
              ({ desk, meetsTarget }) => (
                <span className="line">
                  {desk} {!meetsTarget && <Tag>{t.underTarget}</Tag>}
                </span>
              ),
            ],
            [t.offered, (desk) => plain(desk.offered)],
            [t.answered, (desk) => plain(desk.answered)],
            [
              t.share,
              (desk) => (
                <Bar length={desk.percent / 100} target={data.targetPercent / 100} late={!desk.meetsTarget}>
                  {percent(desk.percent)}
                </Bar>
              ),
            ],
          ]}
        />
      </Card>
      <Card title={t.callTypes} table="callTypes" query={span} note={t.callTypesNote}>
        <DataTable
          query={loaded(data.types)}
          rowKey={({ type }) => type}
          empty={<Empty title={t.nothing} />}
          columns={[
            [t.callType, ({ type }) => typeNames[type] ?? type],
            [t.callCount, (type) => plain(type.calls)],
            [t.share, (type) => <Bar length={type.calls / most}>{percent(type.percent)}</Bar>],
          ]}
        />
      </Card>
    </>
  );
}
