import { useQuery } from '@tanstack/react-query';
import { api, get } from '../../core/api/client';
import { DataTable } from '../../core/ui/DataTable';
import { Empty } from '../../core/ui/Empty';
import { useFormWords } from '../../dispatch/forms/words';
import type { Span } from './days';
import { ReportPlaceholder, Bar, Card, Headlines, loaded } from './parts';
import { useReportTexts } from './texts';
import { useNumbers } from './useNumbers';

export function OutcomesReport({ span }: { span: Span }) {
  const t = useReportTexts();
  const { outcome: outcomes } = useFormWords();
  const { plain, percent } = useNumbers();
  const { data, error } = useQuery({
    queryKey: ['report', 'outcomes', span],
    queryFn: () => get(api.GET('/reports/outcomes', { params: { query: span } })),
  });
  if (!data) return <ReportPlaceholder error={error} />;
  const most = data.outcomes[0]?.forms ?? 1;
  return (
    <>
      <Headlines
        figures={[
          [t.forms, plain(data.forms)],
          [t.noOutcome, plain(data.outcomes.find(({ outcome }) => !outcome)?.forms ?? 0)],
        ]}
      />
      <Card title={t.outcomes} table="outcomes" query={span} note={t.outcomesNote} wide>
        <DataTable
          query={loaded(data.outcomes)}
          rowKey={({ outcome }) => outcome ?? ''}
          empty={<Empty title={t.nothing} />}
          columns={[
            [t.outcome, ({ outcome }) => (outcome ? outcomes[outcome] : t.noOutcome)],
            [t.forms, (count) => plain(count.forms)],
            [t.share, (count) => <Bar length={count.forms / most}>{percent(count.percent)}</Bar>],
          ]}
        />
      </Card>
    </>
  );
}
